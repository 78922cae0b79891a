add_library(compatibility STATIC comparison.cpp contact_sheet.cpp picture.cpp player.cpp)
target_link_libraries(compatibility PUBLIC host)

add_executable(bios-compatibility main.cpp)
target_link_libraries(bios-compatibility PRIVATE compatibility)
