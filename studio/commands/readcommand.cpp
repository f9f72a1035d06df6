// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/studiocommands.h"
#include "studio/commands/commands.h"
#include "studio/reader/readerwindow.h"

#include <KLocalizedString>
#include <QApplication>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runRead(const Arguments &arguments)
{
    const Opening opening = openingOf(arguments.positional(1, 1).first());
    QGuiApplication::setApplicationDisplayName(i18nc("@title", "Scenery Reader"));
    QGuiApplication::setWindowIcon(QIcon::fromTheme(u"org.kde.scenery"_s));
    ReaderWindow window(opening);
    window.show();
    QApplication::exec();
}

}

Command readCommand()
{
    return {Summary::read.toString(), u"FOLDER | FILE"_s, {}, Command::Needs::Windows, runRead};
}

}
