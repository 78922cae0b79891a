# forthrex_assemble(OUTPUT SOURCE): assembles SOURCE whenever a file under its folder changes.
# The listing and the symbols go beside OUTPUT, as .lst and .sym.
function(forthrex_assemble output source)
  cmake_path(ABSOLUTE_PATH source)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(REPLACE_EXTENSION output lst OUTPUT_VARIABLE listing)
  cmake_path(REPLACE_EXTENSION output sym OUTPUT_VARIABLE symbols)
  file(GLOB_RECURSE inputs CONFIGURE_DEPENDS ${folder}/*.asm ${folder}/*.inc)
  add_custom_command(
    OUTPUT ${output}
    BYPRODUCTS ${listing} ${symbols}
    COMMAND forthrex-asm ${source} -o ${output} --listing ${listing} --symbols ${symbols}
    DEPENDS forthrex-asm ${inputs}
    VERBATIM)
endfunction()

# All the files that the build makes and then embeds. Making them runs the build's own programs, so
# a cross build takes them from a native one.
add_custom_target(roms)

# forthrex_embed(NAME FILE): the library embedded_NAME. Its header "embedded/NAME.hpp" declares
# forthrex::embedded::NAME(), which gives the bytes of FILE. A change to FILE costs only a relink.
function(forthrex_embed name file)
  cmake_path(ABSOLUTE_PATH file)
  cmake_path(IS_PREFIX PROJECT_BINARY_DIR ${file} made)
  if(made AND FORTHREX_NATIVE_BUILD)
    cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${PROJECT_BINARY_DIR})
    set(file ${FORTHREX_NATIVE_BUILD}/${file})
  endif()
  set(root ${PROJECT_BINARY_DIR}/generated)
  set(source ${root}/embedded/${name}.c)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embed_file.cmake)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded.hpp.in ${root}/embedded/${name}.hpp
                 @ONLY)
  add_custom_command(
    OUTPUT ${source}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${source} -P ${script}
    DEPENDS ${file} ${script}
    VERBATIM)
  add_library(embedded_${name} STATIC ${source})
  target_include_directories(embedded_${name} SYSTEM INTERFACE ${root})
  if(made)
    add_dependencies(roms embedded_${name})
  endif()
endfunction()
