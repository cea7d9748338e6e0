#include "ui/widgets/typesetting.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QHash>
#include <QPainter>
#include <algorithm>

namespace sierpinski {
namespace {

struct Speech {
  Q_DECLARE_TR_FUNCTIONS(Equation)
};

constexpr int deepest = 12;
constexpr qsizetype longest = 600;

/// Puts `part` with its origin at `at`.
void place(SetEquation& whole, const SetEquation& part, QPointF at) {
  for (const auto& letters : part.letters)
    whole.letters.push_back({letters.text, letters.font, letters.at + at});
  for (const QRectF& rule : part.rules) whole.rules.push_back(rule.translated(at));
  whole.width = std::max(whole.width, at.x() + part.width);
  whole.ascent = std::max(whole.ascent, part.ascent - at.y());
  whole.descent = std::max(whole.descent, part.descent + at.y());
  whole.spoken += part.spoken;
}

SetEquation setText(const QString& text, double size, bool italic = false) {
  QFont font(QStringList{"STIXGeneral", "STIX Two Text", "DejaVu Serif"});
  font.setPixelSize(std::max(1, qRound(size)));
  font.setItalic(italic);
  font.setHintingPreference(QFont::PreferNoHinting);
  const QFontMetricsF metrics(font);
  const QRectF ink = metrics.tightBoundingRect(text);
  // A slanted letter leans out of its place.
  return {{{text, font}},
          {},
          metrics.horizontalAdvance(text) + (italic ? 0.04 * size : 0),
          std::max(0.0, -ink.top()),
          std::max(0.0, ink.bottom()),
          " " + text + " "};
}

/// In brackets, if it is more than one symbol or number.
QString grouped(const SetEquation& part) {
  const QString words = part.spoken.simplified();
  return words.contains(' ') ? "(" + words + ")" : words;
}

SetEquation setFraction(const SetEquation& above, const SetEquation& below, double size) {
  const double axis = 0.26 * size;
  const double gap = 0.16 * size;
  const double width = std::max(above.width, below.width) + 0.5 * size;
  SetEquation fraction{
      {}, {{0.12 * size, -axis - size / 36, width - 0.24 * size, size / 18}}, width};
  place(fraction, above,
        {(width - above.width) / 2, -axis - gap - std::max(above.descent, 0.12 * size)});
  place(fraction, below,
        {(width - below.width) / 2, -axis + gap + std::max(below.ascent, 0.66 * size)});
  fraction.spoken = " " + Speech::tr("%1 over %2").arg(grouped(above), grouped(below)) + " ";
  return fraction;
}

QString symbolCalled(const QString& name) {
  static const QHash<QString, QString> symbols{
      {"alpha", "α"},  {"beta", "β"},   {"gamma", "γ"},   {"delta", "δ"}, {"theta", "θ"},
      {"lambda", "λ"}, {"mu", "μ"},     {"pi", "π"},      {"phi", "φ"},   {"psi", "ψ"},
      {"omega", "ω"},  {"Delta", "Δ"},  {"partial", "∂"}, {"nabla", "∇"}, {"infty", "∞"},
      {"sum", "∑"},    {"int", "∫"},    {"cup", "∪"},     {"in", "∈"},    {"le", "≤"},
      {"ge", "≥"},     {"ne", "≠"},     {"approx", "≈"},  {"sim", "∼"},   {"propto", "∝"},
      {"langle", "⟨"}, {"rangle", "⟩"}, {"to", "→"},      {"cdot", "·"},  {"times", "×"},
      {"{", "{"},      {"}", "}"}};
  return symbols.value(name);
}

class Typesetter {
 public:
  Typesetter(const QString& source, double smallest)
      : source_(source.left(longest)), smallest_(smallest) {}

  /// Up to the brace that ends it.
  SetEquation row(double size, int depth) {
    SetEquation whole;
    afterOperand_ = false;
    for (skipSpaces(); at_ < source_.size() && (depth == 0 || !take('}')); skipSpaces()) {
      const SetEquation base = atom(size, depth);
      const bool operand = afterOperand_;
      place(whole, base, {whole.width, 0});
      const double left = whole.width;
      while (depth < deepest && (peek() == '^' || peek() == '_')) {
        const bool raised = source_[at_++] == '^';
        const double shift =
            raised ? -std::max(0.42 * size, base.ascent - 0.35 * size) : 0.22 * size;
        const bool was = std::exchange(inScript_, true);
        SetEquation script = atom(0.7 * size, depth + 1);
        script.spoken =
            " " +
            (raised ? Speech::tr("to the power %1") : Speech::tr("sub %1")).arg(grouped(script)) +
            " ";
        place(whole, script, {left, shift});
        inScript_ = was;
      }
      afterOperand_ = operand;
    }
    afterOperand_ = true;
    return whole;
  }

 private:
  [[nodiscard]] QChar peek() const { return at_ < source_.size() ? source_[at_] : QChar(); }
  bool take(char wanted) { return peek() == wanted && ++at_ > 0; }
  void skipSpaces() {
    while (peek().isSpace()) ++at_;
  }

  SetEquation atom(double size, int depth) {
    size = std::max(size, smallest_);
    skipSpaces();
    if (at_ == source_.size()) return {};
    if (depth < deepest && take('{')) return row(size, depth + 1);
    if (take('\\')) return command(size, depth);
    const qsizetype length = peek().isHighSurrogate() ? 2 : 1;
    const QString character = source_.mid(at_, length);
    at_ += character.size();
    return sign(character == "-" ? "−" : character, size);
  }

  SetEquation command(double size, int depth) {
    const qsizetype start = at_;
    while (peek().isLetter() && peek().unicode() < 128) ++at_;
    if (at_ == start && at_ < source_.size()) ++at_;
    const QString name = source_.mid(start, at_ - start);
    if (name == "quad" || name == ",") {
      afterOperand_ = false;
      return {.width = name == "," ? size / 6 : size, .spoken = " "};
    }
    if (const QString symbol = symbolCalled(name); !symbol.isEmpty()) return sign(symbol, size);
    afterOperand_ = true;
    if (name == "frac" && depth < deepest) {
      const SetEquation above = atom(0.92 * size, depth + 1);
      return setFraction(above, atom(0.92 * size, depth + 1), size);
    }
    if (name == "text" && take('{')) {
      const QString words = source_.mid(at_).section('}', 0, 0);
      at_ = std::min(source_.size(), at_ + words.size() + 1);
      return setText(words, size);
    }
    const bool function = QStringList{"log", "exp", "sin", "cos", "max", "min"}.contains(name);
    SetEquation word = setText(function ? name : '\\' + name, size);
    if (peek().isSpace()) word.width += size / 6;
    return word;
  }

  /// Letters are slanted, and relations and operations have room around them.
  SetEquation sign(const QString& text, double size) {
    const bool relation = QString("=<>≤≥≠≈∼∝→∈").contains(text);
    const bool operation = QString("+−×·∪").contains(text);
    const double room = inScript_                    ? 0
                        : relation                   ? 0.28 * size
                        : operation && afterOperand_ ? 0.22 * size
                                                     : 0;
    afterOperand_ = !relation && !operation && text != "(" && text != ",";
    const bool large = text == "∑" || text == "∫";
    SetEquation spaced;
    place(spaced, setText(text, large ? 1.15 * size : size, text.front().isLetter() && text != "Δ"),
          {room, 0});
    spaced.width += text == "," && !inScript_ ? size / 6 : room;
    // The digits of a number stay together.
    if (text.front().isDigit() || text == ".") spaced.spoken = text;
    return spaced;
  }

  QString source_;
  double smallest_;
  qsizetype at_ = 0;
  bool afterOperand_ = false;  // Whether a minus would be a subtraction.
  bool inScript_ = false;
};

}  // namespace

void paintEquation(QPainter& painter, const SetEquation& equation) {
  for (const QRectF& rule : equation.rules) painter.fillRect(rule, painter.pen().color());
  for (const SetEquation::Letters& letters : equation.letters) {
    painter.setFont(letters.font);
    painter.drawText(letters.at, letters.text);
  }
}

SetEquation typesetEquation(const QString& source, double size, double smallest) {
  SetEquation whole = Typesetter(source, smallest).row(size, 0);
  whole.spoken = whole.spoken.simplified();
  return whole;
}

}  // namespace sierpinski
