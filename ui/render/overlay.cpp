#include "ui/render/overlay.hpp"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "ui/render/inks.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {
namespace {

/// Paints in the layout's units, not in pixels.
class Overlay {
  Q_DECLARE_TR_FUNCTIONS(Overlay)

 public:
  Overlay(Picture& picture, const Layout& layout)
      : picture_(picture),
        layout_(layout),
        inks_(picture.shot.scene->view.theme),
        painter_(&picture.image) {
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.scale(layout.unit, layout.unit);
  }

  void paint() {
    for (int pane = 0; pane < std::ssize(picture_.drawings); ++pane) {
      const Drawing& drawing = picture_.drawings[pane];
      const Run& run = picture_.shot.scene->runs[pane];
      area_ = inUnits(toQRect(drawing.projection().pane().whole));
      paintLoneCells(drawing);
      paintProbes(drawing, run);
      paintCorners(drawing, pane);
      paintHeading(drawing, run, pane);
      paintFootnote(drawing, pane);
    }
    area_ = inUnits(layout_.legend);
    paintLegend(picture_.drawings.front().scale());
  }

 private:
  [[nodiscard]] QRectF inUnits(const QRectF& box) const {
    return {box.topLeft() / layout_.unit, box.size() / layout_.unit};
  }

  [[nodiscard]] QPointF placeOf(const Drawing& drawing, Point point) const {
    return toQPoint(drawing.projection().project(point)) / layout_.unit;
  }

  /// Writes on a plate of the background's colour, which shows only where cells lie beneath.
  /// `pivot` is the part of the text that lands on `at`, from (0, 0) for its top left to (1, 1).
  QRectF write(const QString& text, QFont font, const QColor& ink, QPointF at, QPointF pivot) {
    const QMarginsF padding(5, 1, 5, 1);
    const auto measure = [&] {
      return QSizeF(QFontMetricsF(font).horizontalAdvance(text), 1.25 * font.pixelSize());
    };
    while (measure().width() > area_.width() - 20 && font.pixelSize() > 8) {
      font.setPixelSize(font.pixelSize() - 1);
    }
    const QSizeF size = measure();
    QRectF box(at - QPointF(pivot.x() * size.width(), pivot.y() * size.height()), size);
    box.moveLeft(
        std::max(area_.left() + 8, std::min(box.left(), area_.right() - 8 - size.width())));
    box.moveTop(std::max(area_.top() + 4, std::min(box.top(), area_.bottom() - 4 - size.height())));
    if (!picture_.shot.transparent) {
      QColor plate = inks_.background;
      plate.setAlpha(215);
      painter_.setPen(Qt::NoPen);
      painter_.setBrush(plate);
      painter_.drawRoundedRect(box + padding, 5, 5);
    }
    painter_.setFont(font);
    painter_.setPen(ink);
    painter_.drawText(box.topLeft() + QPointF(0, 0.98 * font.pixelSize()), text);
    return box + padding;
  }

  void paintHeading(const Drawing& drawing, const Run& run, int pane) {
    const Moment& moment = drawing.frame().moment();
    // Short lines, which keep to the free corner beside the shape.
    QPointF at = area_.topLeft() + QPointF(22, 14);
    const auto line = [&](const QString& text, const QFont& font, const QColor& ink) {
      at.setY(write(text, font, ink, at, {0, 0}).bottom() + 1);
    };
    line("t = " + Labels::number(moment.time), pictureFont(32, QFont::DemiBold), inks_.text);
    if (moment.step) {
      line(Labels::steps(moment), pictureFont(22), inks_.text);
      line("h = " + Labels::number(timeStep(run)), pictureFont(18), inks_.text);
    }
    if (picture_.drawings.size() > 1)
      line(Labels::runName(pane), pictureFont(18, QFont::DemiBold), inks_.accent);
    for (const QString& part : Labels::run(run)) line(part, pictureFont(18), inks_.muted);
    // Last, as it comes and goes while playing.
    if (moment.stepPart < 1) line(tr("Partial step"), pictureFont(18), inks_.warning);
  }

  void paintFootnote(const Drawing& drawing, int pane) {
    QStringList notes;
    if (drawing.isCoarsened()) {
      notes << tr("Drawn as means on level %1, solved on level %2")
                   .arg(drawing.simplex().level())
                   .arg(drawing.frame().simplex().level());
    }
    if (pane > 0) {
      if (const auto gap = largestDifference(picture_.drawings.front().frame(), drawing.frame())) {
        notes << tr("Largest difference of cell means: %1").arg(Labels::number(*gap));
      }
    }
    QPointF at(area_.center().x(), area_.bottom() - 8);
    for (const QString& note : notes) {
      at.setY(write(note, pictureFont(18), inks_.muted, at, {0.5, 1}).top());
    }
  }

  void paintCorners(const Drawing& drawing, int pane) {
    const Problem& problem = drawing.frame().problem();
    const QPointF middle = placeOf(drawing, problem.simplex.atLevel(0).centre(0));
    const bool interval = problem.simplex.corners() == 2;
    const double radius = drawing.discRadius() * drawing.projection().scale() / layout_.unit;
    const double gap =
        9 + (interval || drawing.showsVertices() ? std::max(radius, interval ? 24.0 : 0) : 0);
    for (int corner = 0; corner < problem.simplex.corners(); ++corner) {
      const QPointF tip = placeOf(drawing, problem.simplex.corner(corner));
      if (!area_.contains(tip)) continue;
      const QString text = Labels::corner(corner, problem.corners.at(corner));
      const QFont font = pictureFont(20, QFont::Medium);
      // Away from the shape: above or below it, or if there is room, beside a corner at half
      // height.
      const QPointF out = tip - middle;
      const double width =
          std::copysign(QFontMetricsF(font).horizontalAdvance(text) + gap + 8, out.x());
      QPointF side(0, out.y() < -1 && !interval ? -1 : 1);
      if (!interval && std::abs(out.y()) < 0.3 * std::abs(out.x()) &&
          area_.contains(tip + QPointF(width, 0))) {
        side = {std::copysign(1.0, out.x()), 0};
      }
      // A label above a corner must clear that corner's column.
      const Point top = drawing.place(drawing.simplex().cornerCell(corner), corner);
      const QPointF at = (side.y() < 0 ? placeOf(drawing, top) : tip) + gap * side;
      const QRectF box = write(text, font, inks_.text, at, (QPointF(1, 1) - side) / 2);
      picture_.cornerLabels.push_back(
          {pane, corner, QRectF(box.topLeft() * layout_.unit, box.size() * layout_.unit)});
    }
  }

  /// A ring around a cell of any level, with a label beside it.
  void paintRing(const Drawing& drawing, Address address, const QString& label, const QColor& ink) {
    const Simplex level = drawing.simplex().atLevel(address.level);
    const Point rise = drawing.rise(drawing.mean(cellAt(drawing.simplex(), address)));
    const QPointF centre = placeOf(drawing, level.centre(address.cell) + rise);
    if (!area_.contains(centre)) return;
    constexpr double radius = 11;
    painter_.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(inks_.background, 5), QPen(ink, 2.4)}) {
      painter_.setPen(pen);
      painter_.drawEllipse(centre, radius, radius);
    }
    const QFont font = pictureFont(17, QFont::DemiBold);
    const double width = QFontMetricsF(font).horizontalAdvance(label) + 10;
    QRectF box(centre - QPointF(width / 2, radius + 25), QSizeF(width, 20));
    while (std::ranges::any_of(ringLabels_,
                               [&](const QRectF& other) { return other.intersects(box); })) {
      box.translate(0, -23);
    }
    ringLabels_.push_back(write(label, font, ink, box.center(), {0.5, 0.5}));
  }

  /// Rings the hottest and the coldest cell where they are too small and alone to be seen.
  void paintLoneCells(const Drawing& drawing) {
    const Frame& frame = drawing.frame();
    const double visible = 4 * layout_.unit / drawing.projection().scale();
    const int level =
        std::clamp(static_cast<int>(-std::log2(visible)), 0, drawing.simplex().level());
    const auto ringIfLone = [&](Cell cell, const QString& label) {
      const Address address{frame.simplex().level(), cell};
      const double value = frame.cells()[cell];
      const double around = frame.means(level)[cellAt(frame.simplex().atLevel(level), address)];
      if (std::abs(drawing.scale().position(value) - drawing.scale().position(around)) > 0.62) {
        paintRing(drawing, address, label.arg(Labels::number(value)), inks_.text);
      }
    };
    ringIfLone(frame.summary().hottest, tr("max %1"));
    ringIfLone(frame.summary().coldest, tr("min %1"));
  }

  void paintProbes(const Drawing& drawing, const Run& run) {
    for (std::size_t i = 0; i < run.probes.size(); ++i) {
      const QString value =
          Labels::number(drawing.frame().withoutNoise(drawing.frame().valueAt(run.probes[i])));
      paintRing(drawing, run.probes[i], QString("P%1 = %2").arg(i + 1).arg(value), inks_.series(i));
    }
  }

  void paintLegend(const ColourScale& scale) {
    const double height = std::min(440.0, area_.height() - 150);
    const QRectF bar(area_.left() + 10, area_.center().y() - height / 2 + 14, 22, height);
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 32; ++stop) {
      const double position = scale.isConstant() ? scale.position(0) : stop / 32.0;
      gradient.setColorAt(stop / 32.0, toQColor(scale.colourAt(position)));
    }
    write(tr("Temperature"), pictureFont(18), inks_.muted, bar.topLeft() - QPointF(0, 20), {0, 1});
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(gradient);
    painter_.drawRoundedRect(bar, 3, 3);

    area_.setLeft(bar.right() + 4);
    const std::vector<double> ticks = scale.ticks();
    const QStringList labels = Labels::ticks(ticks, scale.isLog());
    for (int i = 0; i < labels.size(); ++i) {
      const double y =
          bar.bottom() - height * (scale.isConstant() ? 0.5 : scale.position(ticks[i]));
      write(labels[i], pictureFont(19), inks_.text, {bar.right() + 12, y}, {0, 0.5});
      painter_.setPen(QPen(inks_.muted, 1.5));
      painter_.drawLine(QPointF(bar.right() + 1, y), QPointF(bar.right() + 6, y));
    }
  }

  Picture& picture_;
  const Layout& layout_;
  Inks inks_;
  QPainter painter_;
  std::vector<QRectF> ringLabels_;
  QRectF area_;  // What text is kept within.
};

}  // namespace

void paintOverlay(Picture& picture, const Layout& layout) { Overlay(picture, layout).paint(); }

}  // namespace sierpinski
