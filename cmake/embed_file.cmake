# Writes the bytes of INPUT to OUTPUT as C. String literals compile many times faster than lists of
# numbers. Compilers limit their length, so the bytes go in rows, which C lets a literal fill exactly.
set(row 2048)
file(SIZE ${INPUT} size)
file(WRITE ${OUTPUT}.part "static const unsigned char rows[][${row}] = {\n")
foreach(offset RANGE 0 ${size} ${row})
  file(READ ${INPUT} hex OFFSET ${offset} LIMIT ${row} HEX)
  # Eight bytes to a match is quicker than one; the last row is padded to suit.
  string(LENGTH "${hex}" digits)
  math(EXPR missing "-${digits} & 15")
  string(REPEAT 0 ${missing} padding)
  string(REGEX REPLACE "(..)(..)(..)(..)(..)(..)(..)(..)" "%\\1%\\2%\\3%\\4%\\5%\\6%\\7%\\8" marked
                       "${hex}${padding}")
  string(REPLACE "%" "\\x" escaped "${marked}")
  file(APPEND ${OUTPUT}.part "\"${escaped}\",\n")
endforeach()
file(APPEND ${OUTPUT}.part "};\n"
     "const unsigned char* const forthrex_${NAME}_data = (const unsigned char*)rows;\n"
     "const unsigned long forthrex_${NAME}_size = ${size};\n")
file(RENAME ${OUTPUT}.part ${OUTPUT})
