#pragma once

#include <memory>
#include <mutex>

#include "sierpinski/field.hpp"
#include "sierpinski/problem.hpp"

namespace sierpinski {

/// A field that states, checkpoints and frames share, on any thread. It never changes. Two are
/// equal if they are the very same field, and not if they only have the same values.
class SharedField {
 public:
  SharedField() = default;
  explicit SharedField(Field values);

  const Field& operator*() const { return shared_->values; }
  const Field* operator->() const { return &shared_->values; }
  explicit operator bool() const { return shared_ != nullptr; }
  bool operator==(const SharedField&) const = default;

  /// The summary of the field's first values, which are the unknowns of its problem. It is computed
  /// once, whoever asks.
  [[nodiscard]] const Summary& summary(const Problem& problem) const;

  /// Gives up the values, for the caller to change. They are copied only if anything else still
  /// holds this field.
  [[nodiscard]] Field release() &&;

 private:
  struct Shared {
    Field values;
    std::once_flag summarised;
    Summary summary;
  };

  std::shared_ptr<Shared> shared_;
};

}  // namespace sierpinski
