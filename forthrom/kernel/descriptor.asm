; The descriptor table: every name that the kernel gives, for the Forth and for a debugger.
; Its entries are: wordlist, kind, value, counted name. $FF ends it.

        const "/page",PAGE_SIZE
        const "runtime-start",RUNTIME_START
        const "kernel-end",runtime_end
        const "near-start",NEAR_START
        const "services-start",SERVICES_START
        const "user-start",USER_START
        const "resident-start",RESIDENT_START
        const "resident-free",resident_end
        const "window-start",WINDOW_START
        const "windows",WINDOWS
        const "window",WINDOW
        const "return-guard",RETURN_GUARD
        const "data-guard",DATA_GUARD
        const "empty-guard",EMPTY_GUARD
        const "serial-status",SERIAL_STATUS
        const "data-stack-floor",DATA_STACK_FLOOR
        const "data-stack-top",DATA_STACK_TOP
        const "console-variables",CONSOLE_VARIABLES
        const "console-free",console_end
        const "base-stack-floor",BASE_STACK_FLOOR
        const "base-stack-top",BASE_STACK_TOP
        const "resident-image",RESIDENT_IMAGE
        const "buckets-image",BUCKETS_IMAGE
        const "first-code-page",FIRST_CODE_PAGE
        const "buckets-page",BUCKETS_PAGE
        const "graph-page",GRAPH_PAGE
        const "xt-buckets",XT_BUCKETS
        const "/buckets",BUCKETS_SIZE
        const "nt>page",NT_TO_PAGE
        const "first-ram-nt",FIRST_RAM_NT
        const "first-rom-nt",FIRST_ROM_NT
        const "last-rom-nt",LAST_ROM_NT
        const "/session",session_end-session
        const "/input",input_end-input
        const "/line",LONGEST_LINE
        const "most-packages",MOST_PACKAGES
        const "most-order",MOST_ORDER

        const "h.link",H_LINK
        const "h.xt-link",H_XT_LINK
        const "h.previous",H_PREVIOUS
        const "h.code",H_CODE
        const "h.page",H_PAGE
        const "h.flags",H_FLAGS
        const "h.compiler",H_COMPILER
        const "h.setter",H_SETTER
        const "h.data",H_DATA
        const "h.size",H_SIZE
        const "h.source",H_SOURCE
        const "h.line",H_LINE
        const "h.kind",H_KIND
        const "h.wordlist",H_WORDLIST
        const "h.package",H_PACKAGE
        const "h.name",H_NAME
        const "special-flag",F_SPECIAL
        const "compile-only-flag",F_COMPILE_ONLY
        const "hidden-flag",F_HIDDEN
        const "code-kind",KIND_CODE
        const "constant-kind",KIND_CONSTANT
        const "variable-kind",KIND_VARIABLE
        const "base-package",BASE_PACKAGE

        entry FORTH_WID,KIND_CONSTANT,FORTH_WID,"forth-wordlist"  ; ( -- wid ) The wordlist of the standard words.
        entry FORTH_WID,KIND_CONSTANT,INTERNALS_WID,"internals"   ; ( -- wid ) The wordlist of the system's own words.

        section signature, SIGNATURE, SIGNATURE
        fcb 1                   ; the version of the compiler's record,
        fdb record_top          ; and where its end is kept
        fcb 2                   ; the board: the one with 168 pages of ROM and 56 of RAM
        fcb 1                   ; the version of the table's format
        fcb SEED_PAGE           ; where the table is
        fdb WINDOW_START
        fcb "FORTHREX"
