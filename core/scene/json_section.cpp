#include "core/scene/json_section.hpp"

#include <algorithm>
#include <set>

#include <nlohmann/json.hpp>

#include "core/scene/choices.hpp"

namespace sierpinski {
namespace {

/// Checks the text in one pass before any of it is built, so that refusals are quick.
class JsonChecker : public Json::json_sax_t {
 public:
  JsonChecker(std::string_view text, int maxNesting, std::size_t maxValues)
      : text_(text), maxNesting_(maxNesting), maxValues_(maxValues) {}

  bool null() override { return count(); }
  bool boolean(bool /*value*/) override { return count(); }
  bool number_integer(number_integer_t /*value*/) override { return count(); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
  bool string(string_t& /*value*/) override { return count(); }
  bool binary(binary_t& /*value*/) override { return count(); }
  bool start_object(std::size_t /*size*/) override { return open(); }
  bool start_array(std::size_t /*size*/) override { return open(); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(string_t& name) override {
    constexpr std::size_t mostKeys = 256;
    if (!keys_.back().insert(name).second) {
      throw InputError(Message::tr("The key '%1' is given twice.").arg(excerpt(name)));
    }
    if (keys_.back().size() > mostKeys) {
      throw InputError(Message::tr("Give at most %1 values.").arg(mostKeys));
    }
    return true;
  }

  bool parse_error(std::size_t position, const std::string& token,
                   const Json::exception& /*error*/) override {
    const std::string_view before = text_.substr(0, position > 0 ? position - 1 : 0);
    throw InputError(Message::tr("Line %1 is not valid JSON, near '%2'. Check its commas, quotes "
                                 "and brackets.")
                         .arg(std::ranges::count(before, '\n') + 1)
                         .arg(excerpt(token.empty() ? "…" : lineAround(before.size()))));
  }

 private:
  bool count() {
    if (++values_ > maxValues_)
      throw InputError(Message::tr("Give at most %1 values.").arg(maxValues_));
    return true;
  }

  bool open() {
    if (std::ssize(keys_) == maxNesting_) {
      throw InputError(Message::tr("Brackets are nested more than %1 deep.").arg(maxNesting_));
    }
    keys_.emplace_back();
    return count();
  }

  bool close() {
    keys_.pop_back();
    return true;
  }

  [[nodiscard]] std::string_view lineAround(std::size_t position) const {
    const std::size_t begin = text_.substr(0, position).rfind('\n') + 1;
    return trimmed(text_.substr(begin, text_.find('\n', position) - begin));
  }

  std::string_view text_;
  int maxNesting_;
  std::size_t maxValues_;
  std::size_t values_ = 0;
  std::vector<std::set<std::string>> keys_;
};

}  // namespace

Json parseJson(const std::string& text, int maxNesting, std::size_t maxValues) {
  JsonChecker checker(text, maxNesting, maxValues);
  Json::sax_parse(text, &checker, Json::input_format_t::json, true, true);
  return Json::parse(text, nullptr, true, true);
}

std::string jsonToText(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  const std::string text = value.dump();
  return value.is_array() ? text.substr(1, text.size() - 2) : text;
}

Json textToJson(const std::string& text) {
  const Json list = Json::parse("[" + text + "]", nullptr, false);
  if (list.is_discarded()) return text;
  return list.size() == 1 ? list.front() : list;
}

const Json& jsonList(const Json& value, std::size_t most) {
  if (!value.is_array()) throw InputError(Message::tr("This must be a list in [ ]."));
  if (value.size() > most) throw InputError(Message::tr("Give at most %1 values.").arg(most));
  return value;
}

JsonSection::JsonSection(const Json& object) : object_(object) {
  if (!object.is_object()) throw InputError(Message::tr("This must be keys and values in { }."));
}

void JsonSection::read(const std::string& key, const std::function<void(const Json&)>& reader) {
  known_.push_back(key);
  if (const auto value = object_.find(key); value != object_.end()) {
    within(key, [&] { reader(*value); });
  }
}

void JsonSection::finish() const {
  for (const auto& item : object_.items()) {
    if (std::ranges::find(known_, item.key()) == known_.end()) {
      throw InputError(Message::tr("The key '%1' is unknown. The keys here are: %2.")
                           .arg(excerpt(item.key()))
                           .arg(listed(known_)));
    }
  }
}

}  // namespace sierpinski
