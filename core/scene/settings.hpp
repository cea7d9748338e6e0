#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// One value of a scene, declared once for both the command line and scene files.
template <class Target>
struct Setting {
  std::string option;     ///< Without its dashes. Empty for what only files hold.
  std::string key;        ///< Such as "level" or "view.style". Empty for what files do not hold.
  std::string valueName;  ///< For the help text. Empty for a flag.
  std::string help;
  std::function<void(Target&, std::string_view)> read;  ///< Throws InputError.
  std::function<std::string(const Target&)> write;      ///< Empty text leaves the key out.
  /// What a file makes of the text: a number or truth value if it is one, always a string, or a
  /// list of strings, which are read one by one.
  enum class Form { Value, Text, Texts } form = Form::Value;
};

/// Settings are to be read in the order of these lists, runs first: later ones rely on earlier.
const std::vector<Setting<Run>>& runSettings();
const std::vector<Setting<Scene>>& sceneSettings();

/// These throw InputError.
double parseBetween(std::string_view text, double lowest, double highest);
std::optional<double> parseStep(std::string_view text);
Corner parseCorner(std::string_view text);
std::string parseCaption(std::string_view text);
std::vector<std::int64_t> parseSteps(std::string_view text, std::size_t most);

/// The time that text such as "0.01", "t = 0.01" or "k = 500" names.
double parseMoment(const Scene& scene, std::string_view text);

std::string formatSteps(const std::vector<std::int64_t>& steps);

/// Hides a cell, in place of any cuts inside it. Throws InputError past maxCuts.
void addCut(View& view, const std::string& address);
/// Those of the view's cuts that a shape has.
std::vector<Address> cutsOn(const View& view, int corners);

/// Throws InputError if the parts of the scene do not go together.
void checkScene(const Scene& scene);

}  // namespace sierpinski
