#include "app/terminal.hpp"

#include <atomic>
#include <csignal>
#include <iostream>

#include "app/console.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {
namespace {

/// A signal handler can reach nothing but a static object.
std::atomic<bool>& interrupted() {
  static std::atomic<bool> flag = false;
  return flag;
}

void noteInterrupt(int number) {
  interrupted() = true;
  std::signal(number, SIG_DFL);  // A second one ends the program at once.
}

}  // namespace

Terminal::Terminal()
    : task_{stop_.get_token(), [this](double done) { report(done); }},
      watcher_([this](const std::stop_token& done) {
        while (!done.stop_requested() && !interrupted())
          std::this_thread::sleep_for(std::chrono::milliseconds(10));
        stop_.request_stop();
      }) {
  std::signal(SIGINT, noteInterrupt);
  std::signal(SIGTERM, noteInterrupt);
}

Terminal::~Terminal() { clearLine(); }

void Terminal::finish(const std::vector<Message>& notes) {
  clearLine();
  for (const Message& note : notes) std::cerr << note.text() << '\n';
}

void Terminal::report(double done) {
  const Clock::time_point now = Clock::now();
  const ProgressMeter::Reading reading = meter_.note(done, now - began_);
  if (now < nextReport_) return;
  clearLine();

  lineOpen_ = errorsGoToTerminal();
  nextReport_ = now + std::chrono::milliseconds(lineOpen_ ? 250 : 5000);
  std::cerr << std::min(static_cast<int>(100 * reading.done), 99) << "% done";
  if (reading.left)
    std::cerr << ", about " << Labels::duration(*reading.left).toStdString() << " left";
  std::cerr << (lineOpen_ ? "" : "\n");
}

void Terminal::clearLine() {
  // With spaces, as the console of Windows takes no escape codes unless it is asked to.
  constexpr std::size_t longestLine = 48;
  if (std::exchange(lineOpen_, false)) std::cerr << '\r' + std::string(longestLine, ' ') + '\r';
}

}  // namespace sierpinski
