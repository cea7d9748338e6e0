#include "core/equations/shared_field.hpp"

#include "core/domain/materials.hpp"
#include "core/math/huge_pages.hpp"

namespace sierpinski {

SharedField::SharedField(Field values) : shared_(std::make_shared<Shared>()) {
  shared_->values = std::move(values);
}

const Summary& SharedField::summary(const Problem& problem) const {
  std::call_once(shared_->summarised, [&] {
    shared_->summary =
        summarise(problem.domain, std::span(shared_->values).first(problem.unknowns()));
  });
  return shared_->summary;
}

Field SharedField::release() && {
  const std::shared_ptr<Shared> held = std::move(shared_);
  return held.use_count() == 1 ? std::move(held->values) : copiedField(held->values);
}

}  // namespace sierpinski
