# libzip, for archives in memory. Its headers are made from the answers that its probes would give.
set(zip ${SOURCES}/libzip)
foreach(fact FILENO FSEEKO FTELLO SNPRINTF STRCASECMP STRDUP STRTOLL STRTOULL STDBOOL_H STRINGS_H
             UNISTD_H)
  set(HAVE_${fact} ON)
endforeach()
set(SIZEOF_OFF_T 8)
set(SIZEOF_SIZE_T ${CMAKE_SIZEOF_VOID_P})
set(ZIP_STATIC ON)
set(LIBZIP_TYPES_INCLUDE "#include <inttypes.h>")
set(ZIP_NULLABLE_DEFINES "#define _Nullable\n#define _Nonnull")
foreach(bits 8 16 32 64)
  set(ZIP_INT${bits}_T int${bits}_t)
  set(ZIP_UINT${bits}_T uint${bits}_t)
endforeach()
configure_file(${zip}/cmake-config.h.in ${generated}/config.h)
configure_file(${zip}/cmake-zipconf.h.in ${generated}/zipconf.h)

# The text of each error is in a comment in zip.h.
file(STRINGS ${zip}/lib/zip.h errors REGEX "^#define ZIP_ER_")
list(TRANSFORM errors REPLACE "^[^/]*/\\* . (.*) \\*/$" "\"\\1\"" OUTPUT_VARIABLE texts)
list(TRANSFORM errors REPLACE "^[^/]*/\\* (.) .*$" "\\1" OUTPUT_VARIABLE kinds)
list(LENGTH errors count)
list(JOIN texts ", " texts)
list(JOIN kinds ", " kinds)
file(CONFIGURE OUTPUT ${generated}/zip_err_str.c CONTENT "#include \"zipint.h\"
enum { N = ZIP_ET_NONE, S = ZIP_ET_SYS, Z = ZIP_ET_ZLIB };
const char* const _zip_err_str[] = {${texts}};
const int _zip_err_type[] = {${kinds}};
const int _zip_nerr_str = ${count};
")

file(GLOB sources ${zip}/lib/*.c)
list(FILTER sources EXCLUDE REGEX "_(bzip2|xz|uwp)\\.c$|/zip_crypto_|_aes")
if(WIN32)
  list(FILTER sources EXCLUDE REGEX "_(unix|mkstempm|stdio_named)\\.c$")
else()
  list(FILTER sources EXCLUDE REGEX "_win32[^/]*$")
endif()
add_library(zip STATIC ${sources} ${generated}/zip_err_str.c)
target_include_directories(zip PRIVATE ${zip}/lib ${zlib})
target_compile_definitions(zip PRIVATE _FILE_OFFSET_BITS=64)
# Its hundred files are tiny, and compile far sooner together.
set_target_properties(zip PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
list(FILTER sources INCLUDE REGEX "_(buffer|compress|crc|window|pkware_..code|file_[^/]*|win32)\\.c$")
set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
install(TARGETS zip DESTINATION lib)
install(FILES ${zip}/lib/zip.h ${generated}/zipconf.h DESTINATION include)
