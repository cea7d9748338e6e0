#include "core/scene/touch_list.hpp"

#include <algorithm>

namespace sierpinski {

TouchList::TouchList(std::vector<Touch> touches) {
  if (touches.empty()) return;
  std::ranges::stable_sort(touches, {}, &Touch::time);
  Pages pages;
  append(pages, touches);
  pages_ = std::make_shared<const Pages>(std::move(pages));
}

const Touch& TouchList::operator[](std::size_t index) const {
  const Page& page = pageOf(index);
  return (*page.touches)[index - page.begin()];
}

std::vector<Touch> TouchList::all() const {
  std::vector<Touch> touches;
  if (empty()) return touches;
  for (const Page& page : *pages_)
    touches.insert(touches.end(), page.touches->begin(), page.touches->end());
  return touches;
}

std::size_t TouchList::countUpTo(double time) const {
  if (empty()) return 0;
  const auto page = std::ranges::upper_bound(*pages_, time, {},
                                             [](const Page& p) { return p.touches->back().time; });
  if (page == pages_->end()) return size();
  const std::vector<Touch>& touches = *page->touches;
  return page->begin() +
         (std::ranges::upper_bound(touches, time, {}, &Touch::time) - touches.begin());
}

std::size_t TouchList::countAlike(const TouchList& other) const {
  if (pages_ == other.pages_) return size();
  const std::size_t most = std::min(size(), other.size());
  if (most == 0) return 0;
  const auto unshared =
      std::ranges::mismatch(*pages_, *other.pages_, {}, &Page::touches, &Page::touches).in1;
  std::size_t count = unshared == pages_->end() ? size() : unshared->begin();
  while (count < most && (*this)[count] == other[count]) ++count;
  return count;
}

void TouchList::add(const Touch& touch) {
  if (empty()) {
    *this = {touch};
    return;
  }
  const std::size_t place = countUpTo(touch.time);
  const Page& changed = pageOf(std::min(place, size() - 1));
  std::vector<Touch> touches = *changed.touches;
  touches.insert(touches.begin() + static_cast<std::ptrdiff_t>(place - changed.begin()), touch);

  Pages pages;
  pages.reserve(pages_->size() + 1);
  for (const Page& page : *pages_) {
    if (&page == &changed) {
      append(pages, touches);
    } else {
      pages.push_back({page.touches, page.end + (&page > &changed ? 1 : 0)});
    }
  }
  pages_ = std::make_shared<const Pages>(std::move(pages));
}

const TouchList::Page& TouchList::pageOf(std::size_t index) const {
  return *std::ranges::upper_bound(*pages_, index, {}, &Page::end);
}

/// In pages of equal size, so that none is left with room for only a few more.
void TouchList::append(Pages& pages, const std::vector<Touch>& touches) {
  constexpr std::ptrdiff_t largestPage = 1024;
  const std::size_t before = pages.empty() ? 0 : pages.back().end;
  const std::ptrdiff_t count = (std::ssize(touches) + largestPage - 1) / largestPage;
  for (std::ptrdiff_t page = 0; page < count; ++page) {
    const std::ptrdiff_t begin = std::ssize(touches) * page / count;
    const std::ptrdiff_t end = std::ssize(touches) * (page + 1) / count;
    pages.push_back(
        {std::make_shared<const std::vector<Touch>>(touches.begin() + begin, touches.begin() + end),
         before + end});
  }
}

}  // namespace sierpinski
