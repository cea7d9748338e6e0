#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>

#include "sierpinski/error.hpp"

namespace sierpinski::fuzz {

inline void require(bool property) {
  if (!property) std::abort();
}

/// What `parse` returns, or nothing if it refuses its input. Any other exception is a finding.
template <class Parse>
auto accepted(const Parse& parse) -> std::optional<decltype(parse())> {
  try {
    return parse();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Each target defines this.
void check(const std::string& input);

}  // namespace sierpinski::fuzz

/// Defines libFuzzer's entry point, which calls check().
#define SIERPINSKI_FUZZ_TARGET()                                                      \
  extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) { \
    sierpinski::fuzz::check(std::string(data, data + size));                          \
    return 0;                                                                         \
  }
