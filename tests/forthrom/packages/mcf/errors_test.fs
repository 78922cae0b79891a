\ Errors name the word and the selector, and leave no selector waiting.
needs mcf

5 constant fixed  1 value v  defer d  object-defer o  1 2 2constant pair
: times 8 to cf- ; immediate

s" 1 +to fixed" s" fixed has no code field for the selector: +TO" says
s" : x 1 to fixed ;" s" fixed has no code field for the selector: TO" says
s" 1 +to d" s" d has no code field for the selector: +TO" says
s" times v" s" v has no code field for the selector: times" says
s" 10 to cf- v" s" v has no code field for the selector: 10" says
s" 3 to cf- v" -32 throws
s" to vector v" s" v has no code field for the selector: TO VECTOR" says
s" default v" s" v has no code field for the selector: DEFAULT" says
s" +to vector o" s" o has no code field for the selector: +TO VECTOR" says
s" far v" s" v has no code field for the selector: FAR" says
s" far dup" s" dup has no code field for the selector: FAR" says
s" 1 to @" s" @ has no code field for the selector: TO" says
s" : x r + ;" s" + has no code field for the selector: R" says
s" : x to ;" s" ; has no code field for the selector: TO" says
s" : x {: a :} r a ;" s" a has no code field for the selector: R" says
s" of pair" s" pair has no code field for the selector: OF" says
s" to 5" s" 5 has no code field for the selector: TO" says
s" to nowhere" s" undefined word: nowhere" says
s" r swap" -14 throws
s" ' fixed to vector o  1 to o" s" fixed has no code field for the selector: TO" says
t{ v -> 1 }t

header half 3 codefields 4 ,  does> @ ;
s" of half" s" half has no code field for the selector: OF" says
s" +to does> ;" s" half has no code field for the selector: +TO" says
s" does> nowhere ;" -13 throws  s" to ;code nowhere" -13 throws
t{ half -> 4 }t  s" 1 to half" -32 throws
s" create c to does> ;" s" c has no code field for the selector: TO" says
s" : plain ; does> ;" -31 throws
s" 2 codefields" s" CODEFIELDS must follow HEADER" says
s" header h 0 codefields" -24 throws  s" header h 25 codefields" -24 throws
s" h" -21 throws  s" does> ;" -21 throws
header wide 24 codefields  46 to cf- :> 23 ;  t{ 46 to cf- wide -> 23 }t

s" d" -21 throws  s" value" -4 throws  s" 1 value" -16 throws
s" -1 string s" -8 throws  s" 30000 string s" -8 throws  t{ s" s" find-name -> 0 }t
s" local constant c" -32 throws  s" end-group" -22 throws
single f  s" f" s" there is no record: use TO RECORD" says
s" 1 to base" -24 throws  s" 0 0 24 to time" -24 throws  s" 29 2 2023 to date" -24 throws
