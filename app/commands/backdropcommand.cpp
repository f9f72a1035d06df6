// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/iconoptions.h"
#include "commandline/console.h"
#include "commandline/namelist.h"
#include "commandline/output.h"
#include "profile/store/store.h"
#include "support/bytes.h"
#include "support/error.h"
#include "textures/backdrop/styles.h"
#include "textures/gpu/backdroprenderer.h"
#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/backdrop/tile.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr QSize defaultBackdropSize(1024, 768);
constexpr int maxSide = 8192;
constexpr qsizetype maxCaptionLength = 1000;

Settings backdropSettingsFrom(const Arguments &arguments)
{
    Settings settings = *currentSettings();
    settings.look = lookFrom(arguments, settings.look);
    settings.style = static_cast<BackdropStyle>(arguments.choice("style", backdropStyleNames(), static_cast<int>(settings.style)));
    settings.renderer =
        static_cast<Settings::Renderer>(arguments.choice("renderer", {u"auto"_s, u"gpu"_s, u"cpu"_s}, static_cast<int>(settings.renderer)));
    settings.strength = arguments.integer("strength", 0, 100, settings.strength);
    settings.monochrome = settings.monochrome || arguments.has("monochrome");
    return settings;
}

/// A store that cannot be read is worth one warning, and stops no picture.
FolderIdentity identify(const Location &location, bool &warned)
{
    FolderIdentity folder;
    try {
        folder = identifyFolder(location, readStore);
    } catch (const Error &error) {
        if (!std::exchange(warned, true)) {
            warn(i18n("%1; pins and moved folders are ignored", error.message()));
        }
        folder = identifyFolder(location, [](const StoreWork &work) { work(Database()); });
    }
    return folder;
}

void runBackdrop(const Arguments &arguments)
{
    const QStringList paths = namesFrom(arguments);
    formatOf(arguments.text("output"), {u"png"_s});
    const QStringList outputs = outputPaths(arguments.text("output"), paths);
    const QSize size = arguments.size("size", 1, maxSide, defaultBackdropSize);
    const Settings settings = backdropSettingsFrom(arguments);
    Viewing viewing = Viewing::breeze(arguments.has("dark"));
    viewing.zoom = arguments.number("zoom", BackdropView::leastZoom, BackdropView::mostZoom, 1);
    viewing.pixelRatio = arguments.number("pixel-ratio", Viewing::leastPixelRatio, Viewing::mostPixelRatio, 1);
    const QString caption = arguments.has("caption") ? arguments.text("caption") : QString();
    if (caption.size() > maxCaptionLength) {
        throw UsageError(i18n("--caption is longer than the limit of %1 characters", maxCaptionLength));
    }
    QList<Location> locations;
    std::ranges::transform(paths, std::back_inserter(locations), Location::fromText);

    BackdropRenderer renderer(static_cast<RendererChoice>(settings.renderer));
    Progress progress(i18n("Drawing backdrops"));
    bool warned = false;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        FolderIdentity folder = identify(locations[index], warned);
        if (folder.pin && arguments.has("style") && folder.pin->style != settings.style) {
            folder.pin->style.reset();
            folder.pin->parameters.clear();
        }
        const BackdropRecipe recipe = backdropRecipe(folder, settings, viewing);
        QImage picture = drawBackdrop(recipe, size, std::bind_front(&BackdropRenderer::render, &renderer));
        if (!caption.isEmpty()) {
            drawCaption(picture, QString(caption).replace("{name}"_L1, printable(paths[index])), recipe.tone);
        }
        writePng(outputs[index], picture);
        progress.update(index + 1, paths.size());
    }
}

}

Command backdropCommand()
{
    const QList<QCommandLineOption> options = {
        outputOption(),
        {u"size"_s, i18n("The picture's size in pixels; 1024x768 by default."), u"WxH"_s},
        {u"style"_s, i18n("One of %1.", backdropStyleNames().join(", "_L1)), u"STYLE"_s},
        lookOption(),
        {u"renderer"_s, i18n("auto, gpu or cpu."), u"RENDERER"_s},
        {u"dark"_s, i18n("Tone it for Breeze Dark.")},
        {u"zoom"_s, i18n("Enlarge the pattern, from 0.05 to 20 times."), u"Z"_s},
        {u"pixel-ratio"_s, i18n("Draw it for a screen that is scaled by this factor."), u"R"_s},
        {u"strength"_s, i18n("How far it departs from the plain background, from 0 to 100."), u"N"_s},
        {u"monochrome"_s, i18n("Leave out the colors.")},
        {u"caption"_s, i18n("Write this on it, and bleach around it. {name} stands for the path."), u"TEXT"_s},
    };
    return {i18n("Draw the backdrops of folders."), u"PATH... | --names-from FILE  -o OUT"_s, options + nameListOptions(),
            Command::Needs::Painting, runBackdrop};
}

}
