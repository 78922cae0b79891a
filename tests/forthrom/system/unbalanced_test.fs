\ Whatever is left open, and however many, the code is -22.
s" : a if ;" -22 throws
s" : a if if begin ;" -22 throws
s" : a [: ;" -22 throws
s" : a [: if ;] ;" -22 throws
s" : a create if does> ;" -22 throws
s" : a [ : b ] ;" -29 throws
s" : a then ;" -22 throws
s" : a begin then ;" -22 throws
s" : a if [ dup ] then then ;" -22 throws
s" : a if [ 0 cs-pick ] then [ 0 cs-pick ] then ;" -22 throws
s" : a do if loop then ;" -22 throws
s" : a case 1 of endcase ;" -22 throws
s" : a if [ drop 5 ] then ;" -22 throws
: many-ifs 300 0 do postpone if loop ; immediate
s" : a many-ifs" -279 throws
