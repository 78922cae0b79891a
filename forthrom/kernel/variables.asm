; The variables that machine code needs. The ROM build saves their values, and BOOT restores them.

; Those of the run-time are in the console's RAM, which an exported game has too.
        place IN_CONSOLE
        var handler,"handler",2                 ; the newest CATCH frame
        var sp0,"sp0",2                         ; U when the data stack is empty
        var float_pointer,"fp",2                ; THROW restores these three for the packages
        var methods_pointer,"mp",2
        var active_object,"op",2
        var frame_pointer,"lp",2                ; see compiler/frame-pointer.fs
        public base,"base"                      ; ( -- addr ) The radix of number conversion.
        var emit_vector,"'emit",2
        var uncaught_vector,"'uncaught",2       ; ( n -- ) for a THROW with no CATCH
        var error_placed,"error-placed",1       ; has the error's position been noted?
        var critical,"critical",1               ; above 0, the alarm has to wait
        var free_blocks,"free-blocks",2         ; the highest free block of the heap, or 0
        var heap_low,"heap-low",2
        var heap_high,"heap-high",2
        var grow_vector,"'grow-heap",2          ; ( size -- block | 0 ) when no free block will do
console_end

        place IN_RESIDENT
; A MARKER saves and restores these.
        var session,"session",0
        var current,"current-wordlist",2
        var wordlists,"#wordlists",2
        var order_vector,"'order",2             ; 0, or an xt ( -- order ) for FIND-NAME to search instead
        rmb 1                                   ; 0, so that the first wordlist can be read as a cell
        var order,"search-order",MOST_ORDER+2   ; bytes, the first searched first, then a 0
        var stamps,"stamps",MOST_PACKAGES*2     ; for each package: when NEEDS named it, or 0
        var record_top,"record-top",4           ; the end of the compiler's record: a page and an address
        var spare_floor,"spare-floor",2         ; the headers must end below this name token
        var latest,"latest",2                   ; the newest named definition
session_end
        var next_header,"next-header",2
        var last_header,"last-header",2
        var package,"current-package",2         ; 0 for the user's words
        var locals,"visible-locals",2

        var dictionary_pointer,"dp",2
        var dp_limit,"dp-limit",2
        var limit_vector,"'past-limit",2        ; ( addr -- ) must allow DP to go there, or throw
        var cut_vector,"'cut",2                 ; 0, or an xt ( -- ) that lays down code which waits for HERE
        var code_page,"code-page",2             ; the page in which a DP in the window points

; The input source. EVALUATE and INCLUDED save and restore these.
        var input,"input",0
        var source_start,"source-start",2
        var source_length,"source-length",2
        public to_in,">in"                      ; ( -- addr ) The offset of the parse area.
        var source_number,"source#",2           ; the host's number, or -1 for a string
        var line_number,"line#",2
        var token_offset,"token-offset",2       ; where the last name parsed began
        var block_number,"block#",2
input_end

        public state,"state"                    ; ( -- addr ) Holds true while compiling.
        var idle_vector,"'idle",2               ; runs while the host has not answered
        var room_vector,"'make-room",2          ; ( sp -- sp' | 0 ) when a stack meets its guard
        var boot_vector,"'boot",2

        var line_buffer,"line-buffer",LONGEST_LINE
        var scrollback,"scrollback",256         ; a ring of the last characters shown
        var scroll_end,"scroll-end",2           ; how many there have been
transient_used  rmb 2
transient_ring  rmb TRANSIENT_SIZE
sought_name     rmb 2
sought_length   rmb 1
sought_order    rmb 2
candidate       rmb 2
best            rmb 2
best_rank       rmb 1
best_stamp      rmb 2
                rmb 48
alarm_stack                                     ; the data stack while the real one is moved
resident_end

        place IN_RUNTIME
