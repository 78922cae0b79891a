add_library(compatibility STATIC comparison.cpp contact_sheet.cpp picture.cpp player.cpp)
target_link_libraries(compatibility PUBLIC session)

add_executable(bios-compatibility main.cpp)
target_link_libraries(bios-compatibility PRIVATE compatibility)
