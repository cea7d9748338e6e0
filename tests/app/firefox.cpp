#include "tests/app/firefox.hpp"

#include <QDeadlineTimer>
#include <QFile>
#include <QHostAddress>
#include <QJsonArray>
#include <QJsonDocument>
#include <QThread>
#include <stdexcept>

namespace sierpinski::test {
namespace {

constexpr int firefoxPatienceInMs = 90'000;

void require(bool condition, const QString& reason) {
  if (!condition) throw std::runtime_error(reason.toStdString());
}

}  // namespace

Firefox::Firefox() {
  QFile preferences(profile_.filePath("user.js"));
  require(preferences.open(QIODevice::WriteOnly), preferences.errorString());
  // With port 0 it takes a free one, and leaves its number in a file. The rest keeps Firefox's own
  // errands off the network.
  preferences.write(
      "user_pref('marionette.port', 0);\n"
      "user_pref('network.dns.disabled', true);\n"
      "user_pref('network.captive-portal-service.enabled', false);\n"
      "user_pref('network.connectivity-service.enabled', false);\n");
  preferences.close();

  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  environment.insert("HOME", profile_.path());
  environment.remove("XDG_RUNTIME_DIR");
  environment.remove("XAUTHORITY");
  process_.setProcessEnvironment(environment);
  process_.setStandardOutputFile(QProcess::nullDevice());
  process_.setStandardErrorFile(QProcess::nullDevice());
  process_.start(qEnvironmentVariable("SIERPINSKI_FIREFOX", "firefox-esr"),
                 {"--headless", "--marionette", "--no-remote", "--profile", profile_.path()});
  require(process_.waitForStarted(), "Firefox is missing");

  QFile port(profile_.filePath("MarionetteActivePort"));
  for (const QDeadlineTimer deadline(firefoxPatienceInMs); QFile(port.fileName()).size() == 0;
       QThread::msleep(50))
    require(!deadline.hasExpired(), "Firefox does not answer");
  require(port.open(QIODevice::ReadOnly), port.errorString());
  socket_.connectToHost(QHostAddress::LocalHost, port.readAll().trimmed().toUShort());
  require(socket_.waitForConnected(), socket_.errorString());
  nextMessage();  // Its greeting.
  call("WebDriver:NewSession");
}

Firefox::~Firefox() {
  process_.terminate();
  process_.waitForFinished(10'000);
}

QByteArray Firefox::nextMessage() {
  // Each has its length in front, and a colon.
  while (true) {
    const qsizetype start = unread_.indexOf(':') + 1;
    const qsizetype length = start > 0 ? unread_.first(start - 1).toLongLong() : 0;
    if (start > 0 && unread_.size() >= start + length) {
      QByteArray message = unread_.sliced(start, length);
      unread_.remove(0, start + length);
      return message;
    }
    require(socket_.waitForReadyRead(firefoxPatienceInMs), "Firefox does not answer");
    unread_ += socket_.readAll();
  }
}

QJsonValue Firefox::call(const QString& command, const QJsonObject& parameters) {
  const QByteArray message =
      QJsonDocument(QJsonArray{0, ++calls_, command, parameters}).toJson(QJsonDocument::Compact);
  socket_.write(QByteArray::number(message.size()) + ':' + message);
  const QJsonDocument answer = QJsonDocument::fromJson(nextMessage());
  require(answer[2].isNull(), answer.toJson());
  return answer[3]["value"];
}

void Firefox::open(const QUrl& address) {
  for (const QString& each : {QString("about:blank"), address.toString(QUrl::FullyEncoded)})
    call("WebDriver:Navigate", {{"url", each}});
  waitFor("!!document.querySelector('.live')");
}

QJsonValue Firefox::evaluate(const QString& expression) {
  return call("WebDriver:ExecuteScript",
              {{"script", "return " + expression}, {"args", QJsonArray()}});
}

void Firefox::waitFor(const QString& condition) {
  for (const QDeadlineTimer deadline(firefoxPatienceInMs / 3); !evaluate(condition).toBool();
       QThread::msleep(10))
    require(!deadline.hasExpired(), "it never came true that " + condition);
}

QString Firefox::find(const QString& selector) {
  const QJsonObject found =
      call("WebDriver:FindElement", {{"using", "css selector"}, {"value", selector}}).toObject();
  return found.begin()->toString();
}

void Firefox::click(const QString& selector) {
  call("WebDriver:ElementClick", {{"id", find(selector)}});
}

void Firefox::press(QChar key) {
  QJsonArray strokes;
  for (const char* type : {"keyDown", "keyUp"})
    strokes.append(QJsonObject{{"type", type}, {"value", QString(key)}});
  const QJsonObject keyboard{{"type", "key"}, {"id", "keyboard"}, {"actions", strokes}};
  call("WebDriver:PerformActions", {{"actions", QJsonArray{keyboard}}});
}

QImage Firefox::pictureOf(const QString& selector) {
  QThread::msleep(500);  // A slow machine smooths its picture after a pause.
  const QJsonValue png =
      call("WebDriver:TakeScreenshot", {{"id", find(selector)}, {"full", false}, {"hash", false}});
  return QImage::fromData(QByteArray::fromBase64(png.toString().toLatin1()));
}

}  // namespace sierpinski::test
