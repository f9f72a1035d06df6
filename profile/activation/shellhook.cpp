// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/shellhook.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>
#include <KShell>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype maxStartupBytes = 4 << 20;

QString userShell()
{
    return lastName(qEnvironmentVariable("SHELL", u"/bin/bash"_s));
}

QString lineForHook()
{
    const bool isFish = userShell() == "fish"_L1;
    const QString name = isFish ? u"scenery-shell/hook.fish"_s : u"scenery-shell/hook.sh"_s;
    const QString hook = QStandardPaths::locate(QStandardPaths::GenericDataLocation, name);
    if (hook.isEmpty()) {
        throw Error(i18n("the file “%1” is not installed", name));
    }
    const QString pattern = isFish ? u"if test -r %1; source %1; end # Scenery"_s : u"if [ -r %1 ]; then . %1; fi # Scenery"_s;
    return pattern.arg(KShell::quoteArg(hook));
}

/// Our line, a line that evaluates `scenery shell`, and what that prints for bash and zsh, and for fish.
QRegularExpression anyFormOfHook()
{
    const QStringList forms = {
        uR"(^if .*scenery-shell/hook\.\w+.* # Scenery)"_s,
        uR"re(^(eval "\$\(scenery shell [^)\n]*\)"|scenery shell fish[^|\n]*\| *source))re"_s,
        uR"(^# Scenery gives this terminal .*\n(.*\n){1,80}?unset -f _scenery_install)"_s,
        uR"(^# Scenery gives this terminal .*\n(.*\n){1,80}? *function _scenery_prompt .*\n(.*\n){1,20}?end)"_s,
    };
    return QRegularExpression(u"(%1)[ \t]*(\r?\n|\\z)"_s.arg(forms.join(u'|')), QRegularExpression::MultilineOption);
}

/// As Latin-1, so that any bytes can be searched and written back.
QString readStartupFile()
{
    return QFileInfo::exists(shellStartupFile()) ? QString::fromLatin1(readFile(shellStartupFile(), maxStartupBytes)) : QString();
}

}

QString shellStartupFile()
{
    const QString shell = userShell();
    if (shell == "fish"_L1) {
        return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/fish/conf.d/scenery.fish"_L1;
    }
    if (shell == "zsh"_L1) {
        return qEnvironmentVariable("ZDOTDIR", QDir::homePath()) + "/.zshrc"_L1;
    }
    return shell == "bash"_L1 ? QDir::home().filePath(u".bashrc"_s) : QString();
}

bool hasShellHook()
{
    try {
        return readStartupFile().contains(anyFormOfHook());
    } catch (const Error &) {
        return false;
    }
}

void setShellHook(bool wanted)
{
    const QString path = shellStartupFile();
    if (path.isEmpty()) {
        throw Error(i18n("there is no hook for “%1”; the shells are bash, zsh and fish", printable(userShell())));
    }
    if (wanted == hasShellHook()) {
        return;
    }
    const QString line = wanted ? lineForHook() : QString();
    try {
        QByteArray content = readStartupFile().remove(anyFormOfHook()).toLatin1();
        if (wanted) {
            content += (content.isEmpty() || content.endsWith('\n') ? "" : "\n") + toBytes(line) + '\n';
        }
        QDir().mkpath(parentPath(path));
        writeFile(path, content);
    } catch (const Error &error) {
        throw Error(wanted ? i18n("%1; put this line at its end: %2", error.message(), line)
                           : i18n("%1; remove Scenery's lines from it", error.message()));
    }
}

}
