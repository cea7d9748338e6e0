# What only the program for Windows does. These work the folder and the installer that
# `./run windows` has made.
sierpinski_tests(windows TESTS command_prompt files_in_use installer LIBRARIES test_tools)
target_compile_definitions(
  windows_tests PRIVATE SETUP="${PROJECT_BINARY_DIR}/../sierpinski-heat-${PROJECT_VERSION}-windows-x86_64-setup.exe")
