; The memory map. docs/forth-internals.md gives the reasons.

PAGE_SIZE         equ $2000

; Window 0, ROM page 0: always mapped.
RUNTIME_START     equ $0060     ; below it, room for an exported game's header
NEAR_START        equ $1100     ; the packages' code that must always be mapped
SERVICES_START    equ $1900
SIGNATURE         equ $1FF0

; Windows 1 to 4, RAM pages 0 to 3.
USER_START        equ $2000     ; dictionary, heap and return stack
RESIDENT_START    equ $8800     ; the system's and the packages' variables and near code

; Window 5: headers, and the code of the compiler and the packages.
WINDOW_START      equ $A000

; The cartridge's registers.
WINDOWS           equ $C000
WINDOW            equ $C005     ; $C006 is unused, so a 16-bit register can save and restore it
RETURN_GUARD      equ $C008
DATA_GUARD        equ $C009
EMPTY_GUARD       equ $C00A
ALARM             equ $C00B
SERIAL_STATUS     equ $C010
SERIAL_DATA       equ $C011

; The data stack lies between its two guard pages.
DATA_STACK_FLOOR  equ $C100
DATA_STACK_TOP    equ $C6F0

; The console's own RAM.
CONSOLE_VARIABLES equ $C880
BASE_STACK_FLOOR  equ $C900
BASE_STACK_TOP    equ $CBEA
NMI_JUMP          equ $CBFB     ; the BIOS sends NMI and SWI here

; Pages. ROM pages 1 to 62 hold headers.
RESIDENT_IMAGE    equ 63
BUCKETS_IMAGE     equ 64
SEED_PAGE         equ 65
FIRST_CODE_PAGE   equ 66
FIRST_RAM_PAGE    equ $80
GRAPH_PAGE        equ $C8       ; it and the pages after it are the compiler's
BUCKETS_PAGE      equ $84

SEED_CODE         equ WINDOW_START+$1800
NAME_BUCKETS      equ WINDOW_START
XT_BUCKETS        equ WINDOW_START+2048
BUCKETS_SIZE      equ 2048+512

; A name token is a page, offset by NT_TO_PAGE, and a count of 32-byte units.
NT_TO_PAGE        equ $40
FIRST_RAM_NT      equ $A500     ; RAM page 5
FIRST_ROM_NT      equ $C100     ; ROM page 1
LAST_ROM_NT       equ $FEFF
CONSOLE_RAM       equ $C800     ; no name token lies in it, so an xt there is an address
CONSOLE_RAM_END   equ $CC00

; A header.
H_LINK            equ 0         ; the next older header with the same hash of its name
H_XT_LINK         equ 2         ; the same, for the hash of its xt
H_PREVIOUS        equ 4         ; the header made before this one
H_CODE            equ 6
H_PAGE            equ 8         ; 0 if the code is always mapped
H_FLAGS           equ 9
H_COMPILER        equ 10
H_SETTER          equ 12
H_DATA            equ 14
H_SIZE            equ 16
H_SOURCE          equ 18
H_LINE            equ 20
H_KIND            equ 22
H_WORDLIST        equ 23
H_PACKAGE         equ 24
H_NAME            equ 25        ; a counted string

F_SPECIAL         equ $80       ; H_COMPILER is the compilation behaviour, not an optimiser
F_COMPILE_ONLY    equ $40
F_HIDDEN          equ $20

KIND_CODE         equ 0
KIND_CONSTANT     equ 1
KIND_VARIABLE     equ 2

FORTH_WID         equ 1
INTERNALS_WID     equ 2
SEED_WID          equ 3
BASE_PACKAGE      equ 1

LONGEST_NAME      equ 63
LONGEST_LINE      equ 512
MOST_PACKAGES     equ 44        ; an export gives a second number to each that it compiles
MOST_ORDER        equ 16
TRANSIENT_SIZE    equ 512
