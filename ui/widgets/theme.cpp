#include "ui/widgets/theme.hpp"

#include <QApplication>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#include "ui/render/theme_colours.hpp"

namespace sierpinski {

namespace {

/// Fusion, which takes any palette, without its dated icons on buttons.
class PlainStyle : public QProxyStyle {
 public:
  PlainStyle() : QProxyStyle("fusion") {}

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* result) const override {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons) return 0;
    if (hint == SH_Menu_SupportsSections) return 1;
    return QProxyStyle::styleHint(hint, option, widget, result);
  }

  /// Fusion's outlines and its pressed look are too faint on a dark panel.
  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    const bool held = element == PE_PanelButtonTool && option->state.testFlag(State_On) &&
                      widget != nullptr && widget->parentWidget() != nullptr &&
                      (widget->parentWidget()->inherits("QToolBar") ||
                       widget->property("chosen-stands-out").toBool());
    if (!held) QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (!held && element != PE_IndicatorCheckBox) return;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    const QPalette& colours = option->palette;
    painter->setPen(held ? colours.highlight().color()
                         : colours.color(QPalette::Disabled, QPalette::Text));
    QColor wash = colours.highlight().color();
    wash.setAlpha(colours.window().color().lightness() < 128 ? 220 : 70);
    painter->setBrush(held ? wash : QBrush());
    const double radius = held ? 5 : 1.5;
    painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter->restore();
  }
};

}  // namespace

void applyTheme(Theme theme) {
  // Qt 6.4 keeps the name of every pixmap that has left its cache, which leaks about 400 bytes an
  // action. The style's pixmaps are small, and quick to draw again.
  QPixmapCache::setCacheLimit(0);
  if (dynamic_cast<PlainStyle*>(QApplication::style()) == nullptr)
    QApplication::setStyle(new PlainStyle);
  if (!QApplication::font().families().contains("Inter")) {
    QFont font = QApplication::font();
    font.setFamilies(QStringList{"Inter", font.family()});
    font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
    QApplication::setFont(font);
  }

  const ThemeColours colours(theme);
  const QColor panel(colours.dark ? 0x1a1f29 : 0xf1f3f6);
  const QColor field(colours.dark ? 0x323b4b : 0xffffff);
  QPalette palette(QColor(colours.dark ? 0x2b3341 : 0xf6f7f9), panel);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, colours.text);
    palette.setColor(QPalette::Disabled, role, QColor(colours.dark ? 0x6c7687 : 0x9aa2ae));
  }
  palette.setColor(QPalette::Base, field);
  palette.setColor(QPalette::Disabled, QPalette::Base, panel);
  palette.setColor(QPalette::AlternateBase, panel);
  palette.setColor(QPalette::ToolTipBase, field);
  palette.setColor(QPalette::PlaceholderText, colours.muted);
  palette.setColor(QPalette::Mid, QColor(colours.dark ? 0x465062 : 0xc3c9d3));
  palette.setColor(QPalette::Highlight, QColor(colours.dark ? 0x3572d8 : 0x1b62d6));
  palette.setColor(QPalette::HighlightedText, Qt::white);
  palette.setColor(QPalette::Link, colours.accent);
  palette.setColor(QPalette::BrightText, colours.danger);
  QApplication::setPalette(palette);
  QToolTip::setPalette(palette);
}

}  // namespace sierpinski
