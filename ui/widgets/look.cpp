#include "ui/widgets/look.hpp"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>
#include <QProxyStyle>
#include <QToolTip>

#include "ui/render/inks.hpp"

namespace sierpinski {

namespace {

/// Fusion, which takes any palette, without its dated icons on buttons.
class PlainStyle : public QProxyStyle {
 public:
  PlainStyle() : QProxyStyle("fusion") {}

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* result) const override {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons) return 0;
    return QProxyStyle::styleHint(hint, option, widget, result);
  }
};

}  // namespace

void applyTheme(Theme theme) {
  if (dynamic_cast<PlainStyle*>(QApplication::style()) == nullptr)
    QApplication::setStyle(new PlainStyle);
  if (!QApplication::font().families().contains("Inter")) {
    QFont font = QApplication::font();
    font.setFamilies(QStringList{"Inter", font.family()});
    font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
    QApplication::setFont(font);
  }

  const Inks inks(theme);
  const QColor panel(inks.dark ? 0x1a1f29 : 0xf1f3f6);
  const QColor field(inks.dark ? 0x323b4b : 0xffffff);
  QPalette palette(QColor(inks.dark ? 0x2b3341 : 0xf6f7f9), panel);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, inks.text);
    palette.setColor(QPalette::Disabled, role, QColor(inks.dark ? 0x6c7687 : 0x9aa2ae));
  }
  palette.setColor(QPalette::Base, field);
  palette.setColor(QPalette::Disabled, QPalette::Base, panel);
  palette.setColor(QPalette::AlternateBase, panel);
  palette.setColor(QPalette::ToolTipBase, field);
  palette.setColor(QPalette::PlaceholderText, inks.muted);
  palette.setColor(QPalette::Mid, QColor(inks.dark ? 0x465062 : 0xc3c9d3));
  palette.setColor(QPalette::Highlight, QColor(inks.dark ? 0x3572d8 : 0x1b62d6));
  palette.setColor(QPalette::HighlightedText, Qt::white);
  palette.setColor(QPalette::Link, inks.accent);
  palette.setColor(QPalette::BrightText, inks.danger);
  QApplication::setPalette(palette);
  QToolTip::setPalette(palette);
}

QIcon symbolIcon(Symbol symbol, const QColor& ink) {
  QPainterPath path;
  path.setFillRule(Qt::WindingFill);
  const auto arrow = [&](double base, double tip) {
    path.addPolygon(QPolygonF({{base, 18}, {tip, 48}, {base, 78}, {base, 18}}));
  };
  const auto bar = [&](double left, double width) { path.addRect(left, 18, width, 60); };
  switch (symbol) {
    case Symbol::Play:
      arrow(26, 80);
      break;
    case Symbol::Pause:
      bar(24, 18);
      bar(54, 18);
      break;
    case Symbol::Rewind:
      bar(8, 12);
      arrow(54, 20);
      arrow(88, 54);
      break;
    case Symbol::StepBack:
      arrow(54, 14);
      bar(64, 12);
      break;
    case Symbol::StepForward:
      bar(20, 12);
      arrow(42, 82);
      break;
  }
  QPixmap pixmap(96, 96);
  pixmap.fill(Qt::transparent);
  QPainter painter(&pixmap);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillPath(path, ink);
  painter.end();
  return pixmap;
}

}  // namespace sierpinski
