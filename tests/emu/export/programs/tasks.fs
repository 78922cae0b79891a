needs tasks
task ticker   task other   user step   variable total
: tick ( -- ) begin step @ total +! pause again ;
5 ticker step his !
: main
  ['] tick ticker initiate  100 other step his !  ['] tick other initiate
  pause pause pause  total ?  ticker kill  pause total ?  other kill ;
