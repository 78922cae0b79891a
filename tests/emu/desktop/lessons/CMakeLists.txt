if(NOT FORTHREX_DESKTOP)
  return()
endif()

forthrex_test(lessons desktop_model)
set_target_properties(test-lessons PROPERTIES UNITY_BUILD ON)
