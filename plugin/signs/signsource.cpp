// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/signsource.h"

#include "support/backgroundwork.h"
#include "support/files.h"
#include "support/guard.h"
#include "support/threads.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/folders/foldersign.h"

#include <KIO/Global>
#include <QCoreApplication>
#include <QPointer>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype knownSignBytes = 4 << 20;
constexpr qsizetype bytesPerSign = 4 << 10; // Bounds the number of entries that have few pixels or none.
constexpr qsizetype mostWaitingSigns = 256; // More than a screen shows. The rest have been scrolled past.
constexpr int longestTurnMs = 200; // A folder on a dead mount holds up the others for this long.
constexpr int announcementMs = 15; // Signs that arrive together cost one repaint.
constexpr auto windowIconSides = std::to_array({32, 48, 64, 128});
constexpr auto windowTileSides = std::to_array({16, 22});

struct Drawn {
    quint64 digest = 0;
    /// None if the digest was known.
    QList<QImage> images = {};
};

QString keyOf(const SignRequest &request)
{
    const Viewing &viewing = request.viewing;
    return QString::asprintf("%d %dx%d %g %x %x ", static_cast<int>(request.shape), request.size.width(), request.size.height(),
                             viewing.pixelRatio, toPixel(viewing.text), toPixel(viewing.background))
        + request.url.toString(QUrl::StripTrailingSlash | QUrl::RemovePassword);
}

/// Not so Home, the Trash, a search or a server, whose icons have a meaning.
bool isOrdinaryFolder(const Location &canonical, const QUrl &url)
{
    if (!canonical.isLocal()) {
        return !url.host().isEmpty() && !url.hasQuery() && !canonical.names().isEmpty();
    }
    return isPlainFolderIcon(KIO::iconNameForUrl(url.isLocalFile() ? url : QUrl::fromLocalFile(canonical.path)))
        && !hasCustomIcon(canonical.path);
}

QList<QImage> drawSign(const SignRequest &request, const FolderIdentity &folder, const Settings &settings, IconPin glyph)
{
    QList<QImage> images;
    switch (request.shape) {
    case SignRequest::Shape::Tile:
        images.append(folderSign(folder, settings, glyph, qRound(request.size.width() * request.viewing.pixelRatio)));
        break;
    case SignRequest::Shape::Window:
        for (const int side : windowTileSides) {
            images.append(folderSign(folder, settings, glyph, side));
        }
        for (const int side : windowIconSides) {
            images.append(folderIcon(folder, settings, glyph, side));
        }
        break;
    case SignRequest::Shape::Ribbon:
        images.append(folderRibbon(folder, settings, request.viewing, request.size));
        break;
    }
    return images;
}

Drawn obtainSign(const SignRequest &request, const Settings &settings, const IconPins &pins, int choices, quint64 known)
{
    const Location opened = Location::fromUrl(request.url);
    // By its spelling alone, so that an excluded mount is not even looked at.
    if (isExcluded(opened, opened, settings)) {
        return {};
    }
    const FolderIdentity folder = identifyFolder(opened);
    if (isExcluded(opened, folder.location, settings) || !isOrdinaryFolder(folder.location, request.url)) {
        return {};
    }
    const quint64 digest = qHashMulti(backdropRecipe(folder, settings, request.viewing).digest(), folder.location.path, choices) | 1;
    return digest == known ? Drawn{digest} : Drawn{digest, drawSign(request, folder, settings, pins.find(lastName(folder.location.path)))};
}

}

bool isPlainFolderIcon(const QString &iconName)
{
    return iconName == "inode-directory"_L1 || iconName == "folder"_L1;
}

SignSource::SignSource(BackgroundWork &background)
    : m_background(background)
    , m_known(knownSignBytes)
{
    m_turn.setSingleShot(true);
    m_turn.setInterval(longestTurnMs);
    m_turn.callOnTimeout(this, &SignSource::startNext);
    m_announcement.setSingleShot(true);
    m_announcement.setInterval(announcementMs);
    m_announcement.callOnTimeout(this, &SignSource::changed);
}

bool SignSource::isOn() const
{
    return m_settings.icons && m_settings.signs;
}

void SignSource::setChoices(const Settings &settings, const IconPins &pins)
{
    m_settings = settings;
    m_pins = pins;
    ++m_choices;
    ++m_round;
    if (!isOn()) {
        m_known.clear();
        for (const SignRequest &request : std::exchange(m_waiting, {})) {
            m_pending.remove(keyOf(request));
        }
    }
    Q_EMIT changed();
}

void SignSource::doubt()
{
    ++m_round;
    if (isOn()) {
        announce();
    }
}

std::optional<QIcon> SignSource::find(const SignRequest &request)
{
    if (!isOn() || request.url.scheme().isEmpty()) {
        return QIcon();
    }
    const QString key = keyOf(request);
    const Entry *known = m_known.object(key);
    if ((!known || known->checkedIn != m_round) && !m_pending.contains(key)) {
        m_pending.insert(key);
        m_waiting.append(request);
        if (m_waiting.size() > mostWaitingSigns) {
            m_pending.remove(keyOf(m_waiting.takeFirst()));
        }
        if (!m_turn.isActive()) {
            startNext();
        }
    }
    return known ? std::optional(known->icon) : std::nullopt;
}

void SignSource::startNext()
{
    m_turn.stop();
    if (m_waiting.isEmpty()) {
        return;
    }
    m_turn.start();
    const SignRequest request = m_waiting.takeLast();
    const QString key = keyOf(request);
    const quint64 known = m_known.contains(key) ? m_known.object(key)->digest : 0;
    m_background.start([=, settings = m_settings, pins = m_pins, choices = m_choices, round = m_round, self = QPointer(this)] {
        Drawn drawn;
        logFailure([&] { drawn = obtainSign(request, settings, pins, choices, known); });
        postTo(QCoreApplication::instance(), [=] {
            if (self) {
                self->receive(key, round, drawn.digest, drawn.images);
                self->startNext();
            }
        });
    });
}

void SignSource::receive(const QString &key, int round, quint64 digest, const QList<QImage> &images)
{
    m_pending.remove(key);
    if (Entry *known = m_known.object(key); known && known->digest == digest) {
        known->checkedIn = round;
        if (round == m_round) {
            return;
        }
    } else if (isOn() && (digest == 0 || !images.isEmpty())) {
        QIcon icon;
        qsizetype bytes = bytesPerSign;
        for (const QImage &image : images) {
            icon.addPixmap(QPixmap::fromImage(image));
            bytes += image.sizeInBytes();
        }
        m_known.insert(key, new Entry{icon, digest, round}, std::min(bytes, knownSignBytes));
    }
    announce();
}

void SignSource::announce()
{
    if (!m_announcement.isActive()) {
        m_announcement.start();
    }
}

}
