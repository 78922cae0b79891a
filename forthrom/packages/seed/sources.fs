\ The sources of the small Forths, kept in ROM as text.

private
: file-size ( -- u ) 1 begin source nip 1+ + refill 0= until ;
: copy-file ( -- ) begin source bytes,  s\" \n" bytes,  refill 0= until  s\" \z" bytes, ;
: file-name ( "name" "file" -- c-addr u ) >in @ parse-name 2drop parse-name >transient rot >in ! ;

: text: ( "name" "file" -- ) \ The name will give the text's address and page.
  file-name ['] file-size reading room-in-page
  begin-code  code-page @ here  file-name ['] copy-file reading  end-table
  2>r : r> postpone literal r> postpone literal postpone ;  parse-name 2drop ;

text: primitives-text      preforth/primitives.pre
text: runtime-text         preforth/runtime.pre
text: strings-text         preforth/strings.pre
text: scanner-text         preforth/scanner.pre
text: backend-text         preforth/backend-6809.pre
text: handlers-text        preforth/handlers.pre
text: preforth-text        preforth/preforth.pre
text: machine-text         preforth/machine.pre
text: dictionary-text      preforth/dictionary.pre
text: simple-backend-text  simpleforth/backend-6809.pre
text: simpleforth-text     simpleforth/simpleforth.pre
text: simple-runtime-text  simpleforth/runtime.simple
text: forth-text           simpleforth/forth.simple
text: seedforth-text       seedforth/seedforth.pre
text: prelude-text         seedforth/prelude.seedsource
text: words-text           seedforth/1-words.seedsource
text: names-text           seedforth/2-names.seedsource
text: interpreter-text     seedforth/3-interpreter.seedsource
text: compiler-text        seedforth/4-compiler.seedsource
text: heap-text            seedforth/5-heap.seedsource
text: assembler-text       seedforth/6-assembler.seedsource
text: tasks-text           seedforth/7-tasks.seedsource
text: objects-text         seedforth/8-objects.seedsource
text: tokenizer-text       seedforth/9-tokenizer.seedsource
