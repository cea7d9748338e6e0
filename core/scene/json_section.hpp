#pragma once

#include <functional>
#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

/// Strict reading of JSON that people write by hand. Every failure is an InputError.
namespace sierpinski {

using Json = nlohmann::ordered_json;

/// Parses JSON, which may have comments. Refuses a repeated key, and text past either limit.
Json parseJson(const std::string& text, int maxNesting, std::size_t maxValues);

/// A value as it would be typed on the command line. A list of numbers is joined by commas.
std::string jsonToText(const Json& value);
/// The inverse of jsonToText(): text that is a number, a truth value or a list of numbers becomes
/// one.
Json textToJson(const std::string& text);

/// `value`, checked to be a list of at most `most` items.
const Json& jsonList(const Json& value, std::size_t most);

/// An object whose every key must be asked for, so that a misspelt one cannot pass unnoticed.
class JsonSection {
 public:
  explicit JsonSection(const Json& object);

  /// Calls `reader` if the key is there, and names the key in its errors.
  void read(const std::string& key, const std::function<void(const Json&)>& reader);
  /// Throws if the object has a key that read() was not called for.
  void finish() const;

 private:
  const Json& object_;
  std::vector<std::string> known_;
};

}  // namespace sierpinski
