\ The lines of a file.
needs lists
s" : early foreach-line" s" NEEDS FILES must come before FOREACH-LINE" says
needs files
256 buffer: line
: lengths ( fileid -- i*x ) line foreach-line i c@ next ;
s" ../files/lines.txt" r/o open-file throw constant file
t{ file lengths  file close-file -> 3 3 0 4 0 }t
s" file lengths" -37 throws
