#include "core/scene/dab_list.hpp"

#include <algorithm>

namespace sierpinski {

DabList::DabList(std::vector<Dab> dabs) {
  if (dabs.empty()) return;
  std::ranges::stable_sort(dabs, {}, &Dab::time);
  Pages pages;
  append(pages, dabs);
  pages_ = std::make_shared<const Pages>(std::move(pages));
}

const Dab& DabList::operator[](std::size_t index) const {
  const Page& page = pageOf(index);
  return (*page.dabs)[index - page.begin()];
}

std::vector<Dab> DabList::all() const {
  std::vector<Dab> dabs;
  if (empty()) return dabs;
  for (const Page& page : *pages_) dabs.insert(dabs.end(), page.dabs->begin(), page.dabs->end());
  return dabs;
}

std::size_t DabList::countUpTo(double time) const {
  if (empty()) return 0;
  const auto page = std::ranges::upper_bound(*pages_, time, {},
                                             [](const Page& p) { return p.dabs->back().time; });
  if (page == pages_->end()) return size();
  const std::vector<Dab>& dabs = *page->dabs;
  return page->begin() + (std::ranges::upper_bound(dabs, time, {}, &Dab::time) - dabs.begin());
}

std::size_t DabList::countAlike(const DabList& other) const {
  if (pages_ == other.pages_) return size();
  const std::size_t most = std::min(size(), other.size());
  if (most == 0) return 0;
  const auto unshared =
      std::ranges::mismatch(*pages_, *other.pages_, {}, &Page::dabs, &Page::dabs).in1;
  std::size_t count = unshared == pages_->end() ? size() : unshared->begin();
  while (count < most && (*this)[count] == other[count]) ++count;
  return count;
}

void DabList::add(const Dab& dab) {
  if (empty()) {
    *this = {dab};
    return;
  }
  const std::size_t place = countUpTo(dab.time);
  const Page& changed = pageOf(std::min(place, size() - 1));
  std::vector<Dab> dabs = *changed.dabs;
  dabs.insert(dabs.begin() + static_cast<std::ptrdiff_t>(place - changed.begin()), dab);

  Pages pages;
  pages.reserve(pages_->size() + 1);
  for (const Page& page : *pages_) {
    if (&page == &changed) {
      append(pages, dabs);
    } else {
      pages.push_back({page.dabs, page.end + (&page > &changed ? 1 : 0)});
    }
  }
  pages_ = std::make_shared<const Pages>(std::move(pages));
}

const DabList::Page& DabList::pageOf(std::size_t index) const {
  return *std::ranges::upper_bound(*pages_, index, {}, &Page::end);
}

/// In pages of equal size, so that none is left with room for only a few more.
void DabList::append(Pages& pages, const std::vector<Dab>& dabs) {
  constexpr std::ptrdiff_t largestPage = 1024;
  const std::size_t before = pages.empty() ? 0 : pages.back().end;
  const std::ptrdiff_t count = (std::ssize(dabs) + largestPage - 1) / largestPage;
  for (std::ptrdiff_t page = 0; page < count; ++page) {
    const std::ptrdiff_t begin = std::ssize(dabs) * page / count;
    const std::ptrdiff_t end = std::ssize(dabs) * (page + 1) / count;
    pages.push_back(
        {std::make_shared<const std::vector<Dab>>(dabs.begin() + begin, dabs.begin() + end),
         before + end});
  }
}

}  // namespace sierpinski
