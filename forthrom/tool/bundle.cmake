# Joins the sources that an export and the editor need. Each is its name, a line end, its text and a form feed.
file(GLOB_RECURSE names RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} packages/*.fs export/*.fs system/*.fs
     kernel/*.asm)
list(FILTER names EXCLUDE REGEX "/[.#][^/]*$")
string(ASCII 12 form_feed)
file(WRITE ${OUTPUT} "")
foreach(name IN LISTS names)
  file(READ ${name} text)
  file(APPEND ${OUTPUT} "${name}\n${text}${form_feed}")
endforeach()
