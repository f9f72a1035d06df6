// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/pictures.h"

#include "profile/pins/backdroppin.h"
#include "profile/store/store.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "support/ownpages.h"

#include <KLocalizedString>
#include <QBuffer>
#include <QDateTime>
#include <QDir>
#include <QImageReader>
#include <QPainter>
#include <QRegularExpression>

#include <utime.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int jpegQuality = 90;
constexpr int keptUnusedSeconds = 24 * 3600;

QString pictureFolder()
{
    return dataFolder() + "/pictures"_L1;
}

QString picturePath(const QString &name)
{
    return pictureFolder() + u'/' + name;
}

bool isPictureName(const QString &name)
{
    static const QRegularExpression form(QRegularExpression::anchoredPattern(u"[0-9a-f]{16}\\.(png|jpg)"_s));
    return form.match(name).hasMatch();
}

QString hashText(const QByteArray &bytes)
{
    return seedText(hash({bytes.constData(), static_cast<std::size_t>(bytes.size())}));
}

QImage decodeCopy(const QString &name, QByteArray bytes)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, name.right(3).toLatin1());
    reader.setAutoDetectImageFormat(false);
    const QSize size = reader.size();
    if (size.isEmpty() || std::max(size.width(), size.height()) > maxPictureSide) {
        return {};
    }
    // The reader fills an image that has the right size and format, as this has for a photo.
    QImage picture = imageInOwnPages(size.width(), size.height());
    return reader.read(&picture) ? picture : QImage();
}

bool hasTransparency(const QImage &picture)
{
    const QImage alpha = picture.hasAlphaChannel() ? picture.convertToFormat(QImage::Format_Alpha8) : QImage();
    for (int y = 0; y < alpha.height(); ++y) {
        if (std::ranges::min(std::span(alpha.constScanLine(y), alpha.width())) < 255) {
            return true;
        }
    }
    return false;
}

}

QString storePicture(const QString &path, int mostSide)
{
    const QImage original = readOfferedPicture(path, mostSide);
    // Painting it anew also leaves its metadata behind.
    const bool transparent = hasTransparency(original);
    QImage copy(original.size(), transparent ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    copy.fill(transparent ? Qt::transparent : Qt::white);
    QPainter(&copy).drawImage(copy.rect(), original);

    const bool lossless = transparent || std::max(copy.width(), copy.height()) <= std::min(maxPatternSide, mostSide / 2);
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !copy.save(&buffer, lossless ? "png" : "jpg", lossless ? -1 : jpegQuality)) {
        throw Error(i18n("cannot encode a copy of “%1”", printable(path)));
    }
    QString name = hashText(buffer.data()) + (lossless ? ".png"_L1 : ".jpg"_L1);
    restorePicture(name, buffer.data());
    return name;
}

QImage loadPicture(const QString &name)
{
    try {
        QImage copy = decodeCopy(name, pictureBytes(name));
        copy.convertTo(copy.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
        return copy;
    } catch (const Error &) {
        return {};
    }
}

QByteArray pictureBytes(const QString &name)
{
    checkPictureName(name);
    QByteArray bytes = readFile(picturePath(name), maxPictureBytes);
    if (!name.startsWith(hashText(bytes))) {
        throw Error(i18n("the picture “%1” is damaged", picturePath(name)));
    }
    return bytes;
}

void checkPicture(const QString &name, const QByteArray &bytes)
{
    checkPictureName(name);
    if (!name.startsWith(hashText(bytes)) || decodeCopy(name, bytes).isNull()) {
        throw UsageError(i18n("the picture “%1” is damaged", name));
    }
}

void restorePicture(const QString &name, const QByteArray &bytes)
{
    checkPictureName(name);
    QDir().mkpath(QFileInfo(dataFolder()).path());
    for (const QString &folder : {dataFolder(), pictureFolder()}) {
        QDir().mkdir(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    writeFile(picturePath(name), bytes);
}

void checkPictureName(const QString &name)
{
    if (!isPictureName(name)) {
        throw UsageError(i18n("“%1” is not the name of a stored picture", printable(name.left(80))));
    }
}

void keepPicture(const QString &name)
{
    if (!name.isEmpty() && ::utime(QFile::encodeName(picturePath(name)).constData(), nullptr) != 0) {
        throw Error(i18n("cannot use the picture “%1”: %2", picturePath(name), qt_error_string(errno)));
    }
}

QStringList storedPictures(bool evenNew)
{
    QStringList names;
    for (const QFileInfo &file : QDir(pictureFolder()).entryInfoList(QDir::Files)) {
        if (isPictureName(file.fileName()) && (evenNew || file.lastModified().secsTo(QDateTime::currentDateTime()) > keptUnusedSeconds)) {
            names.append(file.fileName());
        }
    }
    return names;
}

void removePicture(const QString &name)
{
    QFile::remove(picturePath(name));
}

}
