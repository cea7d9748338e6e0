#include "ui/export/encoders/svg_device.hpp"

#include <QBuffer>
#include <QCryptographicHash>
#include <QPaintEngine>
#include <QPainterPath>
#include <QXmlStreamWriter>
#include <array>
#include <charconv>

namespace sierpinski {
namespace {

constexpr double millimetresInAnInch = 25.4;

/// Without trailing zeros. Two decimals are a hundredth of a pixel.
QString svgNumber(double value, int decimals = 2) {
  std::array<char, 400> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                  std::chars_format::fixed, decimals)
                        .ptr;
  while (end[-1] == '0') --end;
  return QString::fromLatin1(digits.data(), end - digits.data() - (end[-1] == '.' ? 1 : 0));
}

QString svgPath(const QPainterPath& path) {
  QString text;
  QPointF first;
  for (int i = 0; i < path.elementCount(); ++i) {
    const QPainterPath::Element element = path.elementAt(i);
    const bool last = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
    if (element.isMoveTo()) first = element;
    if (last && element.isLineTo() && QPointF(element) == first) {
      text += u'Z';
      continue;
    }
    text += u"MLC "[element.type];
    text += svgNumber(element.x) + u' ' + svgNumber(element.y);
  }
  return text;
}

}  // namespace

/// It reads the painter's state as each shape comes, and opens a group where the clip or the
/// transform has changed.
class SvgDevice::Engine final : public QPaintEngine {
 public:
  explicit Engine(const Artboard& artboard)
      : QPaintEngine(AllFeatures), artboard_(artboard), xml_(&bytes) {}

  bool begin(QPaintDevice* /*device*/) override {
    const auto length = [&](int pixels) {
      return svgNumber(pixels * millimetresInAnInch / artboard_.dpi, 4) + "mm";
    };
    xml_.setAutoFormatting(true);
    xml_.setAutoFormattingIndent(0);
    xml_.writeStartDocument();
    open("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                 {"width", length(artboard_.size.width())},
                 {"height", length(artboard_.size.height())},
                 {"viewBox",
                  QString("0 0 %1 %2").arg(artboard_.size.width()).arg(artboard_.size.height())}});
    if (!artboard_.title.isEmpty()) xml_.writeTextElement("title", artboard_.title);
    xml_.writeTextElement("desc", Artboard::creator);
    return true;
  }

  bool end() override {
    xml_.writeEndDocument();
    return true;
  }

  [[nodiscard]] Type type() const override { return User; }

  void updateState(const QPaintEngineState& changed) override {
    if (changed.state() & (DirtyClipPath | DirtyClipRegion | DirtyClipEnabled | DirtyTransform))
      moved_ = true;
  }

  void drawPath(const QPainterPath& path) override { writePath(path, painter()->brush()); }

  using QPaintEngine::drawPolygon;
  void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
    QPainterPath path;
    path.addPolygon(QPolygonF(QList<QPointF>(points, points + count)));
    if (mode != PolylineMode) path.closeSubpath();
    path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
    writePath(path, mode == PolylineMode ? QBrush() : painter()->brush());
  }

  using QPaintEngine::drawEllipse;
  void drawEllipse(const QRectF& box) override {
    writeShape("ellipse",
               {{"cx", svgNumber(box.center().x())},
                {"cy", svgNumber(box.center().y())},
                {"rx", svgNumber(box.width() / 2)},
                {"ry", svgNumber(box.height() / 2)}},
               painter()->brush());
  }

  void drawPixmap(const QRectF& box, const QPixmap& pixmap, const QRectF& part) override {
    QBuffer png;
    pixmap.copy(part.toRect()).save(&png, "PNG");
    regroup();
    write("image", {{"x", svgNumber(box.x())},
                    {"y", svgNumber(box.y())},
                    {"width", svgNumber(box.width())},
                    {"height", svgNumber(box.height())},
                    {"href", "data:image/png;base64," + png.data().toBase64()}});
  }

  void drawTextItem(const QPointF& left, const QTextItem& item) override {
    writeLine(left, item.text(), anchor);
  }

  void writeLine(QPointF left, const QString& text, double part) {
    const QFont& font = painter()->font();
    const int side = qRound(2 * part);
    // The start of Arabic or Hebrew is on the right.
    const bool mirrored = text.isRightToLeft();
    Attributes attributes{
        {"x", svgNumber(left.x() + side * QFontMetricsF(font).horizontalAdvance(text) / 2)},
        {"y", svgNumber(left.y())},
        {"text-anchor", std::array{"start", "middle", "end"}.at(mirrored ? 2 - side : side)},
        {"font-family", "'" + font.families().join("', '") + "', sans-serif"},
        {"font-size", QString::number(QFontInfo(font).pixelSize())},
        {"font-weight", QString::number(font.weight())},
        {"xml:space", "preserve"}};
    if (font.italic()) attributes.emplace_back("font-style", "italic");
    if (mirrored) attributes.emplace_back("direction", "rtl");
    moved_ = true;  // The painter tells of its changes only when it draws by itself.
    regroup();
    addPaint(attributes, "fill", painter()->pen().brush());
    open("text", attributes);
    xml_.writeCharacters(text);
    xml_.writeEndElement();
  }

  QByteArray bytes;  ///< Its ids begin with an @, which stands for the name of the figure.
  double anchor = 0;

 private:
  using Attributes = std::vector<std::pair<QString, QString>>;

  void open(const QString& name, const Attributes& attributes) {
    xml_.writeStartElement(name);
    for (const auto& [key, value] : attributes) xml_.writeAttribute(key, value);
  }

  void write(const QString& name, const Attributes& attributes) {
    open(name, attributes);
    xml_.writeEndElement();
  }

  QString newId() { return "@" + QString::number(++ids_); }

  void regroup() {
    if (!std::exchange(moved_, false)) return;
    const QTransform transform = painter()->combinedTransform();
    const QString clip =
        painter()->hasClipping() ? svgPath(transform.map(painter()->clipPath())) + ' ' : QString();
    if (clip == clip_ && transform == transform_) return;
    if (!transform_.isIdentity()) xml_.writeEndElement();
    if (clip != clip_) {
      if (!clip_.isEmpty()) xml_.writeEndElement();
      if (!clip.isEmpty()) {
        const QString id = newId();
        open("clipPath", {{"id", id}});
        write("path", {{"d", clip}});
        xml_.writeEndElement();
        open("g", {{"clip-path", "url(#" + id + ")"}});
      }
    }
    if (!transform.isIdentity()) {
      QStringList entries;
      for (const double entry : {transform.m11(), transform.m12(), transform.m21(), transform.m22(),
                                 transform.dx(), transform.dy()})
        entries << svgNumber(entry, 6);
      open("g", {{"transform", "matrix(" + entries.join(' ') + ")"}});
    }
    clip_ = clip;
    transform_ = transform;
  }

  /// `role` is "fill" or "stroke".
  void addPaint(Attributes& attributes, const QString& role, const QBrush& brush) {
    if (brush.style() == Qt::LinearGradientPattern) {
      const auto& gradient = static_cast<const QLinearGradient&>(*brush.gradient());
      const QString id = newId();
      open("linearGradient", {{"id", id},
                              {"gradientUnits", "userSpaceOnUse"},
                              {"x1", svgNumber(gradient.start().x())},
                              {"y1", svgNumber(gradient.start().y())},
                              {"x2", svgNumber(gradient.finalStop().x())},
                              {"y2", svgNumber(gradient.finalStop().y())}});
      for (const auto& [offset, colour] : gradient.stops())
        write("stop", {{"offset", svgNumber(offset, 4)}, {"stop-color", colour.name()}});
      xml_.writeEndElement();
      attributes.emplace_back(role, "url(#" + id + ")");
      return;
    }
    attributes.emplace_back(role, brush.style() == Qt::NoBrush ? "none" : brush.color().name());
    if (brush.color().alpha() < 255)
      attributes.emplace_back(role + "-opacity", svgNumber(brush.color().alphaF(), 3));
  }

  void addStroke(Attributes& attributes, const QPen& pen) {
    const double scale = pen.isCosmetic() ? std::sqrt(std::abs(transform_.determinant())) : 1;
    const double width = (pen.widthF() > 0 ? pen.widthF() : 1) / scale;
    addPaint(attributes, "stroke", pen.brush());
    attributes.emplace_back("stroke-width", svgNumber(width, 3));
    attributes.emplace_back("stroke-linejoin", pen.joinStyle() == Qt::RoundJoin   ? "round"
                                               : pen.joinStyle() == Qt::BevelJoin ? "bevel"
                                                                                  : "miter");
    if (pen.capStyle() != Qt::FlatCap)
      attributes.emplace_back("stroke-linecap",
                              pen.capStyle() == Qt::RoundCap ? "round" : "square");
    QStringList dashes;
    for (const double dash : pen.dashPattern()) dashes << svgNumber(dash * width);
    if (!dashes.isEmpty()) attributes.emplace_back("stroke-dasharray", dashes.join(' '));
  }

  void writeShape(const QString& name, Attributes attributes, const QBrush& brush) {
    const QPen& pen = painter()->pen();
    if (brush.style() == Qt::NoBrush && pen.style() == Qt::NoPen) return;
    regroup();
    addPaint(attributes, "fill", brush);
    if (pen.style() != Qt::NoPen) addStroke(attributes, pen);
    write(name, attributes);
  }

  void writePath(const QPainterPath& path, const QBrush& brush) {
    Attributes attributes{{"d", svgPath(path)}};
    if (brush.style() != Qt::NoBrush && path.fillRule() == Qt::OddEvenFill)
      attributes.emplace_back("fill-rule", "evenodd");
    writeShape("path", std::move(attributes), brush);
  }

  const Artboard& artboard_;
  QXmlStreamWriter xml_;
  int ids_ = 0;
  bool moved_ = true;
  QString clip_;  // Of the open groups: the outer has the clip, and the inner the transform.
  QTransform transform_;
};

SvgDevice::SvgDevice(Artboard artboard)
    : artboard_(std::move(artboard)), engine_(std::make_unique<Engine>(artboard_)) {}

SvgDevice::~SvgDevice() = default;

QByteArray SvgDevice::bytes() const {
  QByteArray svg = engine_->bytes;
  const QByteArray name =
      "h" + QCryptographicHash::hash(svg, QCryptographicHash::Sha1).toHex().left(8) + "-";
  // In text a quotation mark is escaped, so these can only be attributes.
  for (const QByteArray before : {" id=\"", "=\"url(#"}) svg.replace(before + "@", before + name);
  return svg;
}

QPaintEngine* SvgDevice::paintEngine() const { return engine_.get(); }

void SvgDevice::writeLine(QPointF left, const QString& text, double anchor) {
  engine_->writeLine(left, text, anchor);
}

void SvgDevice::setAnchor(double anchor) { engine_->anchor = anchor; }

int SvgDevice::metric(PaintDeviceMetric metric) const {
  switch (metric) {
    case PdmWidth:
      return artboard_.size.width();
    case PdmHeight:
      return artboard_.size.height();
    case PdmWidthMM:
      return qRound(artboard_.size.width() * millimetresInAnInch / artboard_.dpi);
    case PdmHeightMM:
      return qRound(artboard_.size.height() * millimetresInAnInch / artboard_.dpi);
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
      return artboard_.dpi;
    case PdmDepth:
      return 32;
    case PdmNumColors:
      return std::numeric_limits<int>::max();
    case PdmDevicePixelRatio:
      return 1;
    default:
      return QPaintDevice::metric(metric);
  }
}

}  // namespace sierpinski
