\ 'ORDER replaces the wordlists that FIND-NAME searches, until a MARKER takes it back.
internals >order  forth-wordlist >order
wordlist constant hidden-words
get-current hidden-words set-current  7 constant seven  set-current
create wider  hidden-words c, forth-wordlist c, internals c, 0 c,

marker narrow
' wider 'order !
t{ seven ' seven execute -> 7 7 }t
narrow
s" seven" -13 throws
t{ search-order 1- @ -> forth-wordlist }t

s" one" s" two" joined s" one two" same-text
