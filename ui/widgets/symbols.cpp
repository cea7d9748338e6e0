#include "ui/widgets/symbols.hpp"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace sierpinski {
namespace {

/// On a square of side 24.
struct Glyph {
  QPainterPath lines;
  QPainterPath solids;

  Glyph& line(const QPolygonF& points) {
    lines.addPolygon(points);
    return *this;
  }
  Glyph& line(std::initializer_list<QPointF> points) {
    return line(QPolygonF(QList<QPointF>(points)));
  }
  /// A start, and then two controls and an end for each cubic arc.
  Glyph& curve(const QList<QPointF>& points) {
    lines.moveTo(points[0]);
    for (qsizetype i = 1; i + 2 < points.size(); i += 3)
      lines.cubicTo(points[i], points[i + 1], points[i + 2]);
    return *this;
  }
  Glyph& ring(QPointF centre, double radius) {
    lines.addEllipse(centre, radius, radius);
    return *this;
  }
  Glyph& dot(QPointF centre, double radius) {
    solids.addEllipse(centre, radius, radius);
    return *this;
  }
  /// A filled triangle that points along x.
  Glyph& wedge(double base, double tip) {
    const QPolygonF corners(QList<QPointF>{{base, 6}, {tip, 12}, {base, 18}, {base, 6}});
    solids.addPolygon(corners);
    return line(corners);
  }
  Glyph& bar(double x) { return line({{x, 6}, {x, 18}}); }
};

Glyph snowflake() {
  Glyph flake;
  for (int arm = 0; arm < 6; ++arm) {
    const QTransform turn = QTransform::fromTranslate(12, 12).rotate(60 * arm);
    flake.line(turn.map(QPolygonF(QList<QPointF>{{0, 0}, {0, -9.5}})))
        .line(turn.map(QPolygonF(QList<QPointF>{{-2.2, -8}, {0, -5.8}, {2.2, -8}})));
  }
  return flake;
}

Glyph glyphOf(Symbol symbol) {
  Glyph g;
  // clang-format off
  switch (symbol) {
    case Symbol::Play: return g.wedge(8, 18);
    case Symbol::Pause: return g.bar(7.5).bar(9).bar(15).bar(16.5);
    case Symbol::Rewind: return g.bar(3.5).wedge(13, 6).wedge(20.5, 13.5);
    case Symbol::StepBack: return g.wedge(13, 5).bar(18);
    case Symbol::StepForward: return g.bar(6).wedge(11, 19);
    case Symbol::Left: return g.line({{15, 6}, {9, 12}, {15, 18}});
    case Symbol::Right: return g.line({{9, 6}, {15, 12}, {9, 18}});
    case Symbol::Down: return g.line({{6, 9}, {12, 15}, {18, 9}});
    case Symbol::Eye:
      return g.curve({{2, 12}, {7, 3.5}, {17, 3.5}, {22, 12}, {17, 20.5}, {7, 20.5}, {2, 12}})
          .dot({12, 12}, 3.2);
    case Symbol::EyeShut:
      return g.curve({{2, 12}, {7, 3.5}, {17, 3.5}, {22, 12}, {17, 20.5}, {7, 20.5}, {2, 12}})
          .line({{4, 21}, {20, 3}});
    case Symbol::Flame:
      return g.curve({{12, 2.5}, {13, 7}, {19, 9}, {19, 15}, {19, 19}, {16, 21.5}, {12, 21.5},
                      {8, 21.5}, {5, 19}, {5, 15}, {5, 12.5}, {6, 11}, {7.5, 9.5},
                      {8, 11}, {8.5, 12}, {10, 12.5}, {9, 8}, {10, 5}, {12, 2.5}});
    case Symbol::Snowflake: return snowflake();
    case Symbol::Peak:
      return g.curve({{2.5, 20}, {9, 19}, {11, 13}, {12, 5}, {13, 13}, {15, 19}, {21.5, 20}})
          .dot({12, 5}, 2.3);
    case Symbol::Thermometer:
      return g.curve({{9.5, 14}, {9.5, 11}, {9.5, 8}, {9.5, 5}, {9.5, 1.7}, {14.5, 1.7}, {14.5, 5},
                      {14.5, 8}, {14.5, 11}, {14.5, 14}, {18, 16.5}, {16.5, 22}, {12, 22},
                      {7.5, 22}, {6, 16.5}, {9.5, 14}})
          .dot({12, 17.7}, 2).line({{17.5, 6}, {20, 6}}).line({{17.5, 10}, {20, 10}});
    case Symbol::Scissors:
      return g.ring({6, 6.5}, 2.8).ring({6, 17.5}, 2.8)
          .line({{8.3, 8.3}, {21, 18.5}}).line({{8.3, 15.7}, {21, 5.5}});
    case Symbol::Heater:
      for (const double x : {6.5, 12.0, 17.5})
        g.curve({{x, 14}, {x + 4, 10}, {x - 4, 7}, {x, 3}});
      return g.line({{3, 18}, {21, 18}, {21, 21}, {3, 21}, {3, 18}});
    case Symbol::Cooler:
      for (const double x : {7.5, 16.5})
        g.line({{x, 3}, {x, 13.5}}).line({{x - 3, 10.5}, {x, 13.5}, {x + 3, 10.5}});
      return g.line({{3, 18}, {21, 18}, {21, 21}, {3, 21}, {3, 18}});
    case Symbol::Wave:
      return g.curve({{2, 12}, {5, 2}, {8, 2}, {12, 12}, {16, 22}, {19, 22}, {22, 12}});
    case Symbol::Resistor:
      return g.line({{1.5, 12}, {5, 12}, {7, 7}, {10.3, 17}, {13.7, 7}, {17, 17}, {19, 12}, {22.5, 12}});
    case Symbol::Walk:
      return g.line({{3, 20}, {10, 17}, {5, 10}, {12, 5}, {14, 13}, {19.5, 8}})
          .dot({19.5, 8}, 2.8).dot({18, 19}, 2.2);
    case Symbol::Flow:
      return g.line({{3, 7.5}, {21, 7.5}}).line({{17, 3.5}, {21, 7.5}, {17, 11.5}})
          .line({{3, 17}, {14, 17}}).line({{10.5, 13.5}, {14, 17}, {10.5, 20.5}});
    case Symbol::Plot:
      return g.line({{3.5, 3.5}, {3.5, 20.5}, {21, 20.5}}).curve({{8, 5}, {10, 14}, {14, 16}, {21, 16}});
    case Symbol::Pair:
      return g.line({{1.5, 18}, {5.75, 7}, {10, 18}, {1.5, 18}})
          .line({{14, 8}, {22.5, 8}, {22.5, 18}, {14, 18}, {14, 8}});
    case Symbol::Drawing:
      return g.line({{11, 5}, {3, 5}, {3, 21}, {19, 21}, {19, 13}}).line({{3, 13}, {7, 13}})
          .line({{11, 21}, {11, 17}})
          .line({{10.5, 13.5}, {11.3, 10}, {18.8, 2.5}, {21.5, 5.2}, {14, 12.7}, {10.5, 13.5}});
    case Symbol::ZoomIn: g.line({{10, 6.5}, {10, 13.5}}); [[fallthrough]];
    case Symbol::ZoomOut: return g.ring({10, 10}, 7.5).line({{15.5, 15.5}, {21.5, 21.5}}).line({{6.5, 10}, {13.5, 10}});
    case Symbol::Whole:
      return g.line({{3, 9}, {3, 3}, {9, 3}}).line({{15, 3}, {21, 3}, {21, 9}})
          .line({{21, 15}, {21, 21}, {15, 21}}).line({{9, 21}, {3, 21}, {3, 15}});
    case Symbol::Target:
      return g.ring({12, 12}, 6.5).dot({12, 12}, 1.8).line({{12, 2}, {12, 5.5}}).line({{12, 18.5}, {12, 22}})
          .line({{2, 12}, {5.5, 12}}).line({{18.5, 12}, {22, 12}});
  }
  // clang-format on
  return g;
}

class SymbolEngine : public QIconEngine {
 public:
  explicit SymbolEngine(Symbol symbol) : symbol_(symbol) {}

  [[nodiscard]] QIconEngine* clone() const override { return new SymbolEngine(symbol_); }

  void paint(QPainter* painter, const QRect& box, QIcon::Mode mode,
             QIcon::State /*state*/) override {
    const QColor ink = QApplication::palette().color(
        mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText);
    const Glyph glyph = glyphOf(symbol_);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->translate(box.topLeft());
    painter->scale(box.width() / 24.0, box.height() / 24.0);
    painter->fillPath(glyph.solids, ink);
    painter->strokePath(glyph.lines, QPen(ink, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->restore();
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
    QPixmap image(size);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    paint(&painter, image.rect(), mode, state);
    return image;
  }

 private:
  Symbol symbol_;
};

}  // namespace

QIcon symbolIcon(Symbol symbol) { return QIcon(new SymbolEngine(symbol)); }

QIcon untinted(const QPixmap& pixmap) {
  QIcon icon(pixmap);
  icon.addPixmap(pixmap, QIcon::Selected);
  return icon;
}

}  // namespace sierpinski
