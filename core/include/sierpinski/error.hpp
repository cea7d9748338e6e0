#pragma once

#include <concepts>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace sierpinski {

/// A sentence for the user. Pattern and arguments stay apart, so that a program can translate it.
class Message {
 public:
  using Translator = std::function<std::string(const std::string& pattern)>;

  /// `pattern` is an English string literal in which %1 to %9 stand for the arguments.
  static Message tr(const char* pattern);

  [[nodiscard]] Message arg(Message part) const;
  [[nodiscard]] Message arg(std::string_view text) const;
  [[nodiscard]] Message arg(double number) const;
  [[nodiscard]] Message arg(std::integral auto number) const { return arg(std::to_string(number)); }

  /// The sentence in UTF-8: in English, or with each pattern passed through `translate`.
  [[nodiscard]] std::string text(const Translator& translate = {}) const;

 private:
  Message(std::string text, bool isPattern);

  std::string text_;
  bool isPattern_;
  std::vector<Message> arguments_;
};

/// A failure that the user should read about, such as a full disk.
class Error : public std::runtime_error {
 public:
  explicit Error(Message message);
  [[nodiscard]] const Message& message() const { return message_; }

 private:
  Message message_;
};

/// A bad value or file. The message names it, and says what would be accepted.
class InputError : public Error {
 public:
  using Error::Error;
};

/// Thrown by long work whose std::stop_token asked it to stop.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("cancelled") {}
};

}  // namespace sierpinski
