\ Home locations: variables that closures share. While <{: ... ;> is open, a nameless cell on the
\ return stack holds the address of their block.

paged private
$20 constant home-tag

: home-block, ( allocator -- )
  visible-locals @ #declared @ 2dup lay-out {: allocator last n bytes :}
  allocator on-locals-stack = if last n ['] push-value, each-local  frame-block, exit then
  bytes allocator allocate,  0 last n ['] store-value, each-local drop ;

: move-in ( nt -- ) at-home over +flavour  claim-frame ;

: begin-home ( allocator -- home-sys )
  home-block,  home-tag open-structure dup save-path
  postpone >r  0 extend-frame  visible-locals @ #declared @ ['] move-in each-local ;

public
: <{: ( i*x "names" -- ) \ Make one block of variables from the stacks; their names last up to ;> .
  ['] begin-home declare-block ; directive

: ;> ( -- addr ) \ End <{: and give the address of its block.
  home-tag close-structure  dup p.rdepth path@ cell+ frame@,
  rdepth @ over p.rdepth path@ - 0 drop-frame  p.frame path@ frame !  end-scopes ; directive
