#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "core/scene/scene.hpp"

/// Where scenes come from: the program's own resources, and users' files.
namespace sierpinski {

inline constexpr const char* defaultPreset = "paper-gasket";

/// The names of the gallery's scenes, then those of the lessons in the order of a lecture.
std::vector<std::string> presetNames();
std::vector<std::string> lessonNames();
/// What goes before a shipped lesson's title, such as "6. ". Empty for any other name.
std::string numberOf(std::string_view lesson);

/// Loads a shipped preset or lesson, the latter open at its first stage. Throws InputError, listing
/// the names, if there is none of that name.
Scene loadPreset(std::string_view name);

/// Whether a file is a web page, judged by its contents and not by its name.
bool isPageFile(const std::filesystem::path& path);

/// Opens a scene file, or the scene that a PNG or a web page carries. Throws InputError, naming the
/// file.
Scene loadScene(const std::filesystem::path& path);

/// Reads a CSV table of the shape's cells. Throws InputError, naming the file and the line.
FileStart loadTable(const std::filesystem::path& path, const Shape& shape,
                    Role role = Role::Initial, const std::stop_token& stop = {});
/// Reads the tables that the scene's starts and sources name and do not yet have.
void loadTables(Scene& scene);

/// Where the user's own lessons are kept. It may not exist yet.
std::filesystem::path ownLessonFolder();
std::vector<std::filesystem::path> ownLessons();

/// Saves the scene as a file. Throws Error, with the cause, and then leaves the old file as it was.
void writeScene(const std::filesystem::path& path, const Scene& scene);

}  // namespace sierpinski
