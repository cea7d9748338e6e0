#include "ui/render/labels.hpp"

#include <algorithm>
#include <cmath>

#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"

namespace sierpinski {
namespace {

QString powerOfTen(int exponent) {
  const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  QString text = "10";
  for (const QChar digit : QString::number(exponent)) {
    text += digit == '-' ? QChar(u'⁻') : raised[digit.digitValue()];
  }
  return text;
}

int exponentOf(double value, int digits) {
  return QString::number(value, 'e', digits - 1).section('e', 1).toInt();
}

bool isPlain(int exponent) { return exponent >= -3 && exponent < 6; }

/// Without an exponent, and without trailing zeros.
QString decimal(double value, int digits) {
  QString text = QString::number(value, 'f', std::max(0, digits - 1 - exponentOf(value, digits)));
  while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) text.chop(1);
  return text.replace('-', u'−');
}

QString scaled(double value, int exponent, int digits) {
  if (value == 0) return "0";
  if (isPlain(exponent)) return decimal(value, digits);
  // In two halves, as 10^exponent itself may not fit in a double.
  const double root = std::pow(10.0, exponent / 2.0);
  return decimal(value / root / root, digits) + "×" + powerOfTen(exponent);
}

}  // namespace

QString Labels::number(double value, int digits) {
  if (!std::isfinite(value)) return "∞";
  return scaled(value, exponentOf(value, digits), digits);
}

QString Labels::reading(const Frame& frame, double value, int least) {
  return number(frame.withoutNoise(value), frame.digits(least));
}

QStringList Labels::ticks(std::span<const double> values, bool logarithmic) {
  if (values.size() == 1 && !logarithmic) return {number(values[0], 6)};
  constexpr int digits = 12;
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  QStringList labels;
  for (const double value : values) {
    const int exponent = exponentOf(value, digits);
    const bool power =
        logarithmic && QString::number(std::abs(value), 'e', 6).startsWith("1.000000");
    labels << (power && std::abs(exponent) > 1
                   ? (value < 0 ? "−" : "") + powerOfTen(exponent)
                   : scaled(value, exponentOf(logarithmic ? value : largest, digits), digits));
  }
  return labels;
}

QString Labels::bound(double value) {
  return ticks(std::array{QString::number(value, 'e', 1).toDouble()}, true).front();
}

QString Labels::count(std::int64_t value) {
  QString text = QString::number(value);
  if (text.size() <= 4) return text;
  for (qsizetype i = text.size() - 3; i > 0; i -= 3) text.insert(i, QChar(0x202f));
  return text;
}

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
  const QString name = partName(problem.domain.shape(), part);
  const auto outside = problem.boundary.at(part).outside();
  if (!outside)
    return translated(problem.domain.shape().words().insulatedOne.arg(name.toStdString()));
  int digits = 6;
  for (const double other : outsideTemperatures(problem))
    digits = std::max(digits, digitsToTell(*outside, other, 2));
  const Condition condition = problem.boundary.at(part);
  if (condition.held()) return name + " = " + number(*outside, digits);
  return tr("%1 leaks to %2, H = %3")
      .arg(name, number(*outside, digits), number(condition.conductance(), 4));
}

QString Labels::conductivity(double value) {
  return value == 0 ? tr("removed") : tr("conducts ×%1").arg(number(value, 4));
}

QString Labels::terminal(Vertex terminal, const Shape& shape) {
  if (terminal.address.level > 0)
    return tr("the point %1").arg(QString::fromStdString(terminalName(terminal, shape)));
  return translated(shape.words().inSentence.arg(shape.partTitles.at(terminal.corner)));
}

QString Labels::terminals(const Terminals& terminals, const Shape& shape) {
  return tr("between %1 and %2").arg(terminal(terminals[0], shape), terminal(terminals[1], shape));
}

QString Labels::meaning(std::span<const Run> runs) {
  const auto of = [](const Run& run) {
    return run.experiment.terminals ? tr("Potential") : translated(run.traits().quantity);
  };
  return of(runs.front()) == of(runs.back()) ? of(runs.front()) : quantity(false);
}

}  // namespace sierpinski
