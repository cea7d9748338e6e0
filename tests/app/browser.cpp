#include "tests/app/browser.hpp"

#include <QDeadlineTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QThread>
#include <stdexcept>

#include <unistd.h>

namespace sierpinski::test {
namespace {

constexpr int patienceInMs = 120'000;

[[noreturn]] void giveUp(const QString& reason) { throw std::runtime_error(reason.toStdString()); }

}  // namespace

Browser::Browser() {
  QStringList options{"--headless",
                      "--disable-gpu",
                      "--disable-quic",
                      "--no-first-run",
                      "--disable-background-networking",
                      "--disable-component-update",
                      "--disable-sync",
                      "--hide-scrollbars",
                      "--disable-dev-shm-usage",
                      "--force-color-profile=srgb",
                      "--remote-debugging-pipe",
                      "--user-data-dir=" + profile_.path(),
                      "about:blank"};
  if (geteuid() == 0) options.prepend("--no-sandbox");  // It does not start as root otherwise.
  process_.setStandardErrorFile(QProcess::nullDevice());
  process_.start("sh", QStringList{"-c", R"(exec "$@" 3<&0 4>&1 1>&2)", "sh",
                                   qEnvironmentVariable("SIERPINSKI_BROWSER", "chromium")} +
                           options);
  const QJsonValue tab = call("Target.createTarget", {{"url", "about:blank"}})["targetId"];
  session_ =
      call("Target.attachToTarget", {{"targetId", tab}, {"flatten", true}})["sessionId"].toString();
  for (const char* domain : {"Runtime.enable", "Network.enable", "Log.enable", "Page.enable"})
    call(domain);
  waitFor("document.readyState == 'complete'");
}

Browser::~Browser() {
  process_.closeWriteChannel();  // It ends with its pipe.
  process_.waitForFinished(10'000);
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters) {
  QJsonObject message{{"id", ++calls_}, {"method", method}, {"params", parameters}};
  if (!session_.isEmpty()) message["sessionId"] = session_;
  process_.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\0');
  QJsonDocument answer;
  while (answer["id"] != calls_) answer = nextMessage();
  if (answer["error"].isObject() || answer["result"]["exceptionDetails"].isObject())
    giveUp(answer.toJson());
  return answer["result"].toObject();
}

QJsonDocument Browser::nextMessage() {
  while (!unread_.contains('\0')) {
    if (!process_.waitForReadyRead(patienceInMs)) giveUp("Chromium is missing, or does not answer");
    unread_ += process_.readAll();
  }
  const qsizetype end = unread_.indexOf('\0');
  QJsonDocument message = QJsonDocument::fromJson(unread_.first(end));
  unread_.remove(0, end + 1);
  const QString address = message["params"]["request"]["url"].toString();
  if (message["method"] == "Network.requestWillBeSent" && !address.startsWith("data:"))
    requests_ << address;
  if (message["method"] == "Page.loadEventFired") ++loads_;
  if (message["method"] == "Runtime.exceptionThrown" ||
      message["params"]["entry"]["level"] == "error")
    giveUp(message.toJson());
  return message;
}

void Browser::load(const std::function<void()>& action) {
  const int before = loads_;
  action();
  while (loads_ == before) nextMessage();
}

void Browser::setScreen(QSize size, bool phone) {
  call("Emulation.setDeviceMetricsOverride", {{"width", size.width()},
                                              {"height", size.height()},
                                              {"deviceScaleFactor", phone ? 2 : 1},
                                              {"mobile", phone}});
  call("Emulation.setTouchEmulationEnabled", {{"enabled", phone}, {"maxTouchPoints", 2}});
}

void Browser::open(const QUrl& address) {
  // An address that differs from the last only after # would load nothing.
  for (const QString& each : {QString("about:blank"), address.toString(QUrl::FullyEncoded)})
    load([&] { call("Page.navigate", {{"url", each}}); });
  waitFor("!document.querySelector('#live[hidden]') || advice.innerText == advice.dataset.old");
  awaitPaint();
}

QJsonValue Browser::evaluate(const QString& expression) {
  return call("Runtime.evaluate", {{"expression", expression},
                                   {"awaitPromise", true},
                                   {"returnByValue", true}})["result"]
      .toObject()
      .value("value");
}

void Browser::waitFor(const QString& condition) {
  const QDeadlineTimer deadline(patienceInMs / 4);
  while (!evaluate(condition).toBool()) {
    if (deadline.hasExpired()) giveUp("it never came true that " + condition);
    QThread::msleep(10);
  }
}

QString Browser::textOf(const QString& selector) {
  awaitPaint();
  return evaluate(QString("document.querySelector('%1').innerText").arg(selector)).toString();
}

QRectF Browser::boxOf(const QString& selector) {
  const QJsonValue box = evaluate(
      QString("document.querySelector('%1').getBoundingClientRect().toJSON()").arg(selector));
  return {box["x"].toDouble(), box["y"].toDouble(), box["width"].toDouble(),
          box["height"].toDouble()};
}

QImage Browser::pictureOf(const QString& selector) {
  awaitPaint();
  evaluate("new Promise(done => setTimeout(done, 220))");  // A slow machine smooths its picture
                                                           // after a pause.
  const QImage screen = QImage::fromData(
      QByteArray::fromBase64(call("Page.captureScreenshot")["data"].toString().toLatin1()));
  const double ratio = evaluate("devicePixelRatio").toDouble();
  const QRectF box = boxOf(selector);
  return screen.copy(QRect((box.topLeft() * ratio).toPoint(), (box.size() * ratio).toSize()));
}

void Browser::awaitPaint() {
  evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
}

void Browser::mouse(const char* type, QPointF at, bool pressed) {
  const bool moves = qstrcmp(type, "mouseMoved") == 0;
  call("Input.dispatchMouseEvent", {{"type", type},
                                    {"x", at.x()},
                                    {"y", at.y()},
                                    {"button", pressed || !moves ? "left" : "none"},
                                    {"buttons", pressed ? 1 : 0},
                                    {"clickCount", moves ? 0 : 1}});
}

void Browser::point(QPointF at) { mouse("mouseMoved", at, false); }

void Browser::click(const QString& selector) {
  evaluate(
      QString("document.querySelector('%1').scrollIntoView({block: 'nearest'})").arg(selector));
  const QPointF at = boxOf(selector).center();
  drag(at, at);
}

void Browser::drag(QPointF from, QPointF to) {
  point(from);
  mouse("mousePressed", from, true);
  for (int move = 1; from != to && move <= 4; ++move)
    mouse("mouseMoved", from + (to - from) * move / 4, true);
  mouse("mouseReleased", to, false);
}

void Browser::wheel(QPointF at, int notches) {
  call("Input.dispatchMouseEvent", {{"type", "mouseWheel"},
                                    {"x", at.x()},
                                    {"y", at.y()},
                                    {"deltaX", 0},
                                    {"deltaY", -120 * notches}});
}

void Browser::touch(const QList<QPointF>& from, const QList<QPointF>& to) {
  for (int move = 0; move <= (from == to ? 0 : 2); ++move) {
    QJsonArray fingers;
    for (int i = 0; i < from.size(); ++i) {
      const QPointF at = from[i] + (to[i] - from[i]) * move / 2;
      fingers.append(QJsonObject{{"x", at.x()}, {"y", at.y()}, {"id", i}});
    }
    call("Input.dispatchTouchEvent",
         {{"type", move == 0 ? "touchStart" : "touchMove"}, {"touchPoints", fingers}});
    awaitPaint();
  }
  call("Input.dispatchTouchEvent", {{"type", "touchEnd"}, {"touchPoints", QJsonArray()}});
}

void Browser::press(const QString& key, int code, bool shift) {
  QJsonObject event{{"type", "keyDown"},
                    {"key", key},
                    {"windowsVirtualKeyCode", code},
                    {"modifiers", shift ? 8 : 0}};
  if (key.size() == 1) event["text"] = key;
  call("Input.dispatchKeyEvent", event);
  event["type"] = "keyUp";
  call("Input.dispatchKeyEvent", event);
}

}  // namespace sierpinski::test
