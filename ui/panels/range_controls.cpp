#include "ui/panels/range_controls.hpp"

#include "core/io/numbers.hpp"
#include "sierpinski/error.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {

RangeControls::RangeControls(QFormLayout& form, std::function<void(Range, Interval)> chosen)
    : QObject(&form),
      form_(form),
      chosen_(std::move(chosen)),
      range_(makeChoice(Labels::choices<Range>(),
                        [this](int index) { chosen_(static_cast<Range>(index), fixed_); })),
      low_(new Entry(6,
                     [this](const std::string& text) {
                       fix({parseTemperature(text), fixed_.high});
                     })),
      high_(new Entry(6,
                      [this](const std::string& text) {
                        fix({fixed_.low, parseTemperature(text)});
                      })),
      ends_(sideBySide({low_, plainLabel(tr("to")), high_}, -1)) {
  addRow(form,
         described(range_, "range", tr("Range"), tr("The temperatures that the colours span.")));
  setDescription(*low_, "range-low", tr("Low end"), tr("The temperature of the coldest colour."));
  setDescription(*high_, "range-high", tr("High end"),
                 tr("The temperature of the hottest colour."));
  for (Entry* end : {low_, high_}) end->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  form.addRow(QString(), ends_);
}

void RangeControls::display(Range range, Interval fixed, bool shown) {
  fixed_ = fixed;
  sierpinski::display(*range_, range);
  setRowShown(form_, range_, shown);
  setRowShown(form_, ends_, shown && range == Range::Fixed);
  low_->display(formatNumber(fixed.low));
  high_->display(formatNumber(fixed.high));
}

void RangeControls::fix(Interval range) {
  if (range.low >= range.high) {
    throw InputError(Message::tr("The low end, %1, must be below the high end, %2.")
                         .arg(formatNumber(range.low))
                         .arg(formatNumber(range.high)));
  }
  chosen_(Range::Fixed, range);
}

}  // namespace sierpinski
