#pragma once

#include <QImage>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

#include "core/export/formats.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski {

inline constexpr std::size_t maxPictureSceneBytes = std::size_t{64} << 20;

/// Encodes `picture` into `file`, which the caller commits. A JPEG shows it on white.
void writePicture(PendingFile& file, const QImage& picture, Format format);

/// Gives `picture` the text of its scene, which every PNG made of it then carries.
void attachScene(QImage& picture, const std::string& sceneText);

/// The scene that a PNG carries, read without decoding the pixels; nothing if the file is no PNG.
/// Throws InputError for a picture that carries no scene.
std::optional<std::string> sceneInPicture(const std::filesystem::path& path);

/// Sets the resolution that the image's file will record, in pixels to an inch.
void setResolution(QImage& image, int dpi);

}  // namespace sierpinski
