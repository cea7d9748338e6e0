# The scene as plain values, its settings, its JSON and its edits.
find_package(nlohmann_json 3.11 REQUIRED)
sierpinski_folder(STATIC PUBLIC sierpinski_equations sierpinski_formula PRIVATE nlohmann_json::nlohmann_json)
