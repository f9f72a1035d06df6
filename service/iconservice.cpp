// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/iconservice.h"

#include "service/protocol.h"
#include "support/error.h"
#include "thumbnailer/colors/placecolors.h"

#include <KLocalizedString>
#include <QBuffer>
#include <QDBusConnection>
#include <QDBusConnectionInterface>

#include <future>

namespace Scenery
{
namespace
{

/// Those that have left the bus are dropped from the list of callers when it reaches this length, and then the oldest.
constexpr qsizetype mostCallers = 256;

/// Starting a thread takes as long as a few icons.
constexpr qsizetype leastSharedBatch = 32;

/// A file's icon comes from its name. Only exceptions make Scenery look where the file really is.
bool needsOnlyTheName(ItemKind kind, const Choices &choices)
{
    return kind == ItemKind::File && choices.settings.excluded.isEmpty();
}

QImage iconFor(Call &call, const Location &item, ItemKind kind, int size, const Choices &choices)
{
    QImage icon;
    const auto draw = [&] { icon = thumbnailOf({item, kind}, size, choices); };
    if (needsOnlyTheName(kind, choices)) {
        draw();
    } else {
        call.visit(item, draw);
    }
    return icon;
}

/// The accent and the tint, both empty for a folder that has none.
std::pair<QString, QString> colorNamesFor(Call &call, const Location &folder, const Bus::IconOptions &options)
{
    std::optional<PlaceColors> colors;
    call.visit(folder, [&] { colors = colorsOf(folder, *currentSettings(), options.viewing); });
    return colors ? std::pair(colorName(colors->accent), colorName(colors->tint)) : std::pair<QString, QString>();
}

/// All are read before any is drawn, so that a wrong one fails the call at no cost.
QList<Location> locationsFrom(const QStringList &urls)
{
    QList<Location> locations;
    std::ranges::transform(urls, std::back_inserter(locations), Bus::locationFrom);
    return locations;
}

}

IconService::IconService(Dispatcher *dispatcher)
    : m_dispatcher(*dispatcher)
{
    dispatcher->stayWhile([this] { return m_queue.isBusy() || hasListeners(); });
}

QByteArray IconService::FileIcon(const QString &url, const QVariantMap &options)
{
    takeIcon(ItemKind::File, url, options);
    return {};
}

QByteArray IconService::FolderIcon(const QString &url, const QVariantMap &options)
{
    takeIcon(ItemKind::Folder, url, options);
    return {};
}

QString IconService::Color(const QString &url, const QVariantMap &options, QString &)
{
    take([&] {
        return [folder = Bus::locationFrom(url), wanted = Bus::iconOptionsFrom(options)](Call &call) {
            const auto [accent, tint] = colorNamesFor(call, folder, wanted);
            call.reply({accent, tint});
        };
    });
    return {};
}

QDBusUnixFileDescriptor IconService::FileIcons(const QStringList &urls, const QVariantMap &options, QList<bool> &)
{
    takeIcons(ItemKind::File, urls, options);
    return {};
}

QDBusUnixFileDescriptor IconService::FolderIcons(const QStringList &urls, const QVariantMap &options, QList<bool> &)
{
    takeIcons(ItemKind::Folder, urls, options);
    return {};
}

QStringList IconService::Colors(const QStringList &urls, const QVariantMap &options, QStringList &)
{
    take([&] {
        Bus::checkBatch(urls, 0);
        return [urls, wanted = Bus::iconOptionsFrom(options)](Call &call) {
            QStringList accents;
            QStringList tints;
            for (const Location &folder : locationsFrom(urls)) {
                std::tie(accents.emplace_back(), tints.emplace_back()) = colorNamesFor(call, folder, wanted);
            }
            call.reply({accents, tints});
        };
    });
    return {};
}

void IconService::take(const std::function<Dispatcher::Answer()> &check)
{
    if (!m_callers.contains(m_dispatcher.caller())) {
        if (m_callers.size() >= mostCallers && hasListeners()) {
            m_callers = m_callers.last(std::min(m_callers.size(), mostCallers / 2));
        }
        m_callers.append(m_dispatcher.caller());
    }
    m_dispatcher.take(m_queue, check);
}

void IconService::takeIcon(ItemKind kind, const QString &url, const QVariantMap &options)
{
    take([&] {
        return [kind, item = Bus::locationFrom(url), wanted = Bus::iconOptionsFrom(options)](Call &call) {
            const QImage icon = iconFor(call, item, kind, wanted.size, currentChoices(wanted.dark));
            QBuffer png;
            if (!icon.isNull() && !icon.save(&png, "PNG")) {
                throw Error(i18n("there is not enough memory for the picture"));
            }
            call.reply({png.data()});
        };
    });
}

void IconService::takeIcons(ItemKind kind, const QStringList &urls, const QVariantMap &options)
{
    take([&] {
        const Bus::IconOptions wanted = Bus::iconOptionsFrom(options);
        Bus::checkBatch(urls, wanted.size);
        return [kind, urls, wanted](Call &call) {
            const QList<Location> items = locationsFrom(urls);
            const Choices choices = currentChoices(wanted.dark);
            const qint64 bytesEach = qint64{4} * wanted.size * wanted.size;
            const QDBusUnixFileDescriptor pixels = Bus::pixelFile(items.size() * bytesEach);
            QList<bool> shown(items.size());
            const bool shared = items.size() >= leastSharedBatch && needsOnlyTheName(kind, choices);
            const auto drawFrom = [&, flags = shown.data()](qsizetype first) {
                for (qsizetype index = first; index < items.size(); index += shared ? 2 : 1) {
                    const Location &item = items[index];
                    const QImage icon =
                        shared ? thumbnailOf({item, kind}, wanted.size, choices) : iconFor(call, item, kind, wanted.size, choices);
                    Bus::putPixels(pixels, icon.convertToFormat(QImage::Format_ARGB32_Premultiplied), index * bytesEach);
                    flags[index] = !icon.isNull();
                }
            };
            // The second thread inherits this one's low priority.
            std::future<void> odd = shared ? std::async(std::launch::async, drawFrom, 1) : std::future<void>();
            drawFrom(0);
            if (shared) {
                odd.get();
            }
            call.reply({QVariant::fromValue(pixels), QVariant::fromValue(shown)});
        };
    });
}

bool IconService::hasListeners()
{
    if (!m_callers.isEmpty()) {
        const QStringList present = QDBusConnection::sessionBus().interface()->registeredServiceNames();
        m_callers.removeIf([&](const QString &caller) { return !present.contains(caller); });
    }
    return !m_callers.isEmpty();
}

}
