\ Whatever is left open, and however many, the code is -22.
s" : a if ;" -22 throws
s" : a if if begin ;" -22 throws
s" : a [: ;" -22 throws
s" : a [: if ;] ;" -22 throws
s" : a create if does> ;" -22 throws
s" : a [ : b ] ;" -29 throws
