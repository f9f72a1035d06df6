// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/terminals/terminalservice.h"

#include "support/error.h"
#include "support/threads.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <KLocalizedString>
#include <QBuffer>
#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QSocketNotifier>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Each costs two of the 1,024 files that a process may have open.
constexpr int mostShells = 256;
/// Konsole scales it to 16 logical pixels.
constexpr int tabIconSize = 64;
/// A terminal whose folder does not answer goes plain after this, so that it does not pass for the last folder.
constexpr std::chrono::seconds dressPatience(3);
/// An inner terminal's last output is passed on to the outer one within this time.
constexpr std::chrono::milliseconds passingOn(250);
constexpr qsizetype bytesOfARefresh = 16 << 10; // Far more than it holds, so that few can wait.

}

TerminalService::TerminalService(Dispatcher *dispatcher)
    : m_dispatcher(*dispatcher)
{
    QObject::connect(dispatcher, &Dispatcher::Changed, dispatcher, [this] {
        for (const auto &[device, followed] : m_followed) {
            refresh(device);
        }
    });
    dispatcher->stayWhile([this] { return m_queue.isBusy() || !m_followed.empty(); });
}

void TerminalService::Follow(uint shell, const QString &terminal, const QString &scheme)
{
    m_dispatcher.take(m_queue, [&] {
        if (terminal != "konsole"_L1 && terminal != "other"_L1) {
            throw UsageError(i18n("the terminal must be “konsole” or “other”"));
        }
        if (scheme != "dark"_L1 && scheme != "light"_L1 && scheme != "unknown"_L1) {
            throw UsageError(i18n("the scheme must be “dark”, “light” or “unknown”"));
        }
        const Traits traits{terminal == "konsole"_L1, scheme == "unknown"_L1 ? std::nullopt : std::optional(scheme == "dark"_L1)};
        return [this, shell, traits](Call &call) {
            const uint caller = QDBusConnection::sessionBus().interface()->servicePid(call.sender());
            postTo(&m_dispatcher,
                   [this, traits, found = findShell(static_cast<pid_t>(shell), static_cast<pid_t>(caller))] { attach(found, traits); });
            call.reply();
        };
    });
}

int TerminalService::Count() const
{
    int shells = 0;
    for (const auto &[device, followed] : m_followed) {
        shells += static_cast<int>(followed.shells.size());
    }
    return shells;
}

Dress TerminalService::dressFor(const Location &folder, Traits traits)
{
    const auto settings = currentSettings();
    Dress dress;
    if (!settings->terminal) {
        return dress;
    }
    if (const std::optional<PlaceColors> colors = colorsOf(folder, *currentSettings(), Viewing::breeze(traits.dark.value_or(false)))) {
        dress.tabColor = traits.isKonsole && settings->terminalColor ? std::optional(colors->accent) : std::nullopt;
        dress.background = settings->terminalTint && traits.dark.has_value() ? std::optional(colors->tint) : std::nullopt;
    }
    const ThumbnailItem item{.place = folder, .kind = ItemKind::Folder, .keepsSymbol = true};
    if (QBuffer png; traits.isKonsole && thumbnailOf(item, tabIconSize, currentChoices(false)).save(&png, "PNG")) {
        dress.tabIcon = png.data();
    }
    return dress;
}

void TerminalService::attach(const Shell &shell, Traits traits)
{
    const auto known = m_followed.find(shell.device);
    if (known == m_followed.end() || !known->second.shells.removeOne(shell.pid)) {
        if (Count() >= mostShells) {
            return;
        }
        auto *ending = new QSocketNotifier(shell.process.fileDescriptor(), QSocketNotifier::Read, &m_dispatcher);
        QObject::connect(ending, &QSocketNotifier::activated, ending,
                         [this, ending, process = shell.process, device = shell.device, pid = shell.pid] {
                             ending->setEnabled(false);
                             ending->deleteLater();
                             detach(device, pid);
                         });
    }
    Followed &followed = m_followed[shell.device];
    if (!followed.terminal) {
        followed.terminal = std::make_unique<Terminal>(shell.terminal, traits.isKonsole);
    }
    followed.traits = traits;
    followed.outerDevice = shell.outerDevice;
    followed.shells.append(shell.pid);
    refresh(shell.device);
}

void TerminalService::detach(dev_t device, pid_t shell)
{
    QList<pid_t> &shells = m_followed[device].shells;
    shells.removeOne(shell);
    if (!shells.isEmpty()) {
        refresh(device);
        return;
    }
    QTimer::singleShot(passingOn, &m_dispatcher, [this, outer = m_followed[device].outerDevice] {
        if (const auto found = m_followed.find(outer); found != m_followed.end()) {
            found->second.terminal->forget();
            refresh(outer);
        }
    });
    m_followed.erase(device);
}

void TerminalService::refresh(dev_t device)
{
    Followed &followed = m_followed[device];
    const quint64 number = ++m_dresses;
    // Answers can overtake each other, so only that to the last question counts.
    const auto wear = [this, device, number](const Dress &dress, bool final) {
        if (const auto found = m_followed.find(device); found != m_followed.end() && found->second.awaited == number) {
            found->second.terminal->wear(dress);
            found->second.awaited = final ? 0 : number;
        }
    };
    const auto job = [this, wear, shell = followed.shells.last(), traits = followed.traits](RequestQueue::Turn &turn) {
        if (const std::optional<Location> folder = workingFolderOf(shell)) {
            turn.visit(*folder, [&] { postTo(&m_dispatcher, [wear, dress = dressFor(*folder, traits)] { wear(dress, true); }); });
        }
    };
    // If the queue is full, a job for this terminal is waiting, and will find the newest folder.
    if (m_queue.add(QString::number(device), bytesOfARefresh, job)) {
        followed.awaited = number;
        QTimer::singleShot(dressPatience, &m_dispatcher, [wear] { wear({}, false); });
    }
}

}
