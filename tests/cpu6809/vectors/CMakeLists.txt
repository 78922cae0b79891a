find_package(nlohmann_json REQUIRED)

add_executable(cpu6809-vectors main.cpp)
target_compile_definitions(cpu6809-vectors PRIVATE FORTHREX_VERSION="${PROJECT_VERSION}")
target_link_libraries(cpu6809-vectors PRIVATE forthrex_common nlohmann_json::nlohmann_json)
# Optimising the JSON parser takes longer than all the vectors take to run.
target_compile_options(cpu6809-vectors PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

add_test(NAME cpu6809-vectors
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/run.sh $<TARGET_FILE:cpu6809-vectors>)
set_tests_properties(cpu6809-vectors PROPERTIES SKIP_RETURN_CODE 77)
