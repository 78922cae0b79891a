# `cmake --install` and the Debian package. The ROMs are inside the programs.
include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})

# install_description(FORMAT DESTINATION NAME): a file that forthrex-cli writes about itself.
function(install_description format destination name)
  set(file ${PROJECT_BINARY_DIR}/generated/forthrex-cli.${format})
  add_custom_command(OUTPUT ${file} COMMAND forthrex-cli describe ${format} -o ${file}
                     DEPENDS forthrex-cli VERBATIM)
  add_custom_target(describe-${format} ALL DEPENDS ${file})
  install(FILES ${file} DESTINATION ${destination} RENAME ${name})
endfunction()

install(TARGETS forthrex-cli)
install_description(man ${CMAKE_INSTALL_MANDIR}/man1 forthrex-cli.1)
install_description(bash ${data}/bash-completion/completions forthrex-cli)
install_description(zsh ${data}/zsh/vendor-completions _forthrex-cli)
install(DIRECTORY assets/ DESTINATION ${data}/forthrex OPTIONAL)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

if(TARGET forthrex_libretro)
  install(TARGETS forthrex_libretro DESTINATION ${CMAKE_INSTALL_LIBDIR}/libretro)
  install(FILES ${PROJECT_BINARY_DIR}/forthrex_libretro.info DESTINATION ${data}/libretro/info)
endif()

if(TARGET forthrex)
  install(TARGETS forthrex)
  install(FILES packaging/forthrex.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES packaging/forthrex.bash DESTINATION ${data}/bash-completion/completions
          RENAME forthrex)
  install(FILES packaging/forthrex.desktop DESTINATION ${data}/applications)
  install(FILES packaging/forthrex.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
  # These are loaded at run time, so dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, fonts-dejavu-core")
else()
  set(CPACK_DEBIAN_PACKAGE_NAME forthrex-cli)
  set(CPACK_DEBIAN_PACKAGE_CONFLICTS forthrex)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Forthrex project")
set(CPACK_PACKAGE_DESCRIPTION
    "Plays Vectrex cartridges with a BIOS of its own, and boots a Forth for writing\nnew games. forthrex-cli runs without a window and replays input traces.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
