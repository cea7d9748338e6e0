#include "ui/render/labels.hpp"

#include <algorithm>
#include <cmath>

#include "core/io/number_labels.hpp"
#include "core/scene/place_words.hpp"
#include "core/scene/run_words.hpp"

namespace sierpinski {

QString Labels::number(double value, int digits) {
  return QString::fromStdString(numberLabel(value, digits));
}

QString Labels::reading(const Frame& frame, double value, int least) {
  return number(frame.withoutNoise(value), frame.digits(least));
}

QStringList Labels::ticks(std::span<const double> values, bool logarithmic) {
  QStringList labels;
  for (const std::string& label : tickLabels(values, logarithmic))
    labels << QString::fromStdString(label);
  return labels;
}

QString Labels::bound(double value) { return QString::fromStdString(boundLabel(value)); }

QString Labels::count(std::int64_t value) { return QString::fromStdString(countLabel(value)); }

QString Labels::duration(Seconds time) {
  const double seconds = std::max(time.count(), 1.0);
  const auto in = [&](double unit) { return number(std::round(seconds / unit), 2); };
  if (seconds < 90) return tr("%1 s").arg(in(1));
  if (seconds < 90 * 60) return tr("%1 min").arg(in(60));
  if (seconds < 48 * 3600) return tr("%1 h").arg(in(3600));
  return tr("%1 days").arg(in(86400));
}

QString Labels::shape(const Shape& shape) { return translated(shape.title); }

QString Labels::partName(const Shape& shape, int part) {
  return translated(shape.partTitles.at(part));
}

QString Labels::boundaryPart(const Problem& problem, int part) {
  return translated(boundaryPartWords(problem, part));
}

QString Labels::conductivity(double value) {
  return value == 0 ? tr("removed") : tr("conducts ×%1").arg(number(value, 4));
}

QString Labels::terminal(Vertex terminal, const Shape& shape) {
  return translated(terminalWords(terminal, shape));
}

QString Labels::quantity(const Run& run, bool isDifference) {
  const QString symbol = QString::fromStdString(symbolOf(run));
  return isDifference ? symbol + "₁ − " + symbol + "₂" : symbol;
}

QString Labels::terminals(const Terminals& terminals, const Shape& shape) {
  return translated(terminalWords(terminals, shape));
}

}  // namespace sierpinski
