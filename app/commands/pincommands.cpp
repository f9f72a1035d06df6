// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/operands.h"
#include "app/commands/pinlisting.h"
#include "commandline/namelist.h"
#include "profile/pins/colortext.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/pins/pictures.h"
#include "profile/pins/transfer.h"
#include "support/bytes.h"
#include "support/files.h"
#include "textures/backdrop/backdrop.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/icons/iconwords.h"
#include "thumbnailer/icons/ownicon.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Kind = BackdropPin::Kind;

std::optional<Rgb> colorOption(const Arguments &arguments)
{
    const bool isGiven = arguments.has("color") && arguments.text("color").trimmed().toLower() != "auto"_L1;
    return isGiven ? std::optional(parseColor(arguments.text("color"))) : std::nullopt;
}

IconPin subjectPin(const QString &subject, int variation)
{
    IconPin pin = pinForSubjects(*currentSettings());
    QStringList names;
    for (const Grammar::Term *each : IconSource({}, *currentSettings(), pin).grammar().subjects()) {
        names.append(QString::fromStdString(each->name));
    }
    if (!names.contains(subject)) {
        names.sort();
        throw UsageError(i18n("there is no subject “%1”; the subjects are %2", printable(subject.left(80)), names.join(", "_L1)));
    }
    pin.subject = subject;
    pin.variation = variation;
    return pin;
}

/// Nothing if no option says what the icon is to show.
std::optional<IconPin> shapeOption(const Arguments &arguments)
{
    const int variation = arguments.integer("variation", 0, IconPin::maxVariation, 0);
    if (arguments.has("picture")) {
        refuseOptions(arguments, {u"symbol"_s, u"like"_s, u"variation"_s, u"subject"_s}, u"--picture"_s);
        return IconPin{.picture = storePicture(arguments.text("picture"), maxIconPictureSide)};
    }
    if (arguments.has("symbol")) {
        refuseOptions(arguments, {u"like"_s, u"variation"_s, u"subject"_s}, u"--symbol"_s);
        const QString symbol = arguments.text("symbol").trimmed().normalized(QString::NormalizationForm_C);
        checkSymbol(symbol);
        return IconPin{.symbol = symbol};
    }
    if (arguments.has("subject")) {
        refuseOptions(arguments, {u"like"_s}, u"--subject"_s);
        return subjectPin(arguments.text("subject").simplified().toLower(), variation);
    }
    if (arguments.has("like")) {
        const QString other = lastName(arguments.text("like"));
        checkIconName(other);
        return (arguments.has("variation") ? IconPin{variation} : currentIconPins().find(other)).carriedFrom(other);
    }
    return arguments.has("variation") ? std::optional(IconPin{variation}) : std::nullopt;
}

void pinNames(const Arguments &arguments, IconScope scope)
{
    const QStringList names = namesOf(arguments, scope);
    const std::optional<Rgb> color = colorOption(arguments);
    if (std::optional<IconPin> pin = shapeOption(arguments)) {
        pin->color = arguments.has("color") ? color : pin->color;
        pinIcon(names, *pin, scope);
    } else if (arguments.has("color")) {
        colorIcon(names, color, scope);
    } else {
        throw UsageError(i18n("give --variation, --subject, --like, --symbol, --picture or --color"));
    }
}

BackdropPin texturePin(const Arguments &arguments)
{
    BackdropPin pin{.seed = arguments.has("seed") ? parseSeed(arguments.text("seed")) : 0,
                    .subfolders = arguments.has("subfolders"),
                    .color = colorOption(arguments)};
    if (arguments.has("style") || arguments.has("parameters")) {
        pin.style = static_cast<BackdropStyle>(arguments.choice("style", backdropStyleNames(), static_cast<int>(currentSettings()->style)));
        if (arguments.has("parameters")) {
            const auto count = static_cast<int>(backdropParameterNames(*pin.style).size());
            const QList<double> point = arguments.numbers("parameters", count, 0, 1);
            pin.parameters.assign(point.begin(), point.end());
        }
    }
    return pin;
}

/// With --fit alone, each folder keeps the picture that it has.
void pinPicture(const QList<Location> &folders, const Arguments &arguments)
{
    refuseOptions(arguments, {u"seed"_s, u"style"_s, u"parameters"_s, u"color"_s}, arguments.has("picture") ? u"--picture"_s : u"--fit"_s);
    const auto fit = static_cast<BackdropPin::Fit>(arguments.choice("fit", fitNames(), 0));
    const bool subfolders = arguments.has("subfolders");
    if (arguments.has("picture")) {
        pinBackdrop(folders,
                    {.kind = Kind::Picture, .picture = storePicture(arguments.text("picture")), .subfolders = subfolders, .fit = fit});
        return;
    }
    pinEachBackdrop(folders, [&](const FolderIdentity &folder) {
        BackdropPin pin = presentChoice(folder);
        if (pin.kind != Kind::Picture) {
            throw UsageError(i18n("--fit needs --picture, or a folder that has a picture"));
        }
        pin.fit = fit;
        pin.subfolders = pin.subfolders || subfolders;
        return pin;
    });
}

void pinFolders(const Arguments &arguments)
{
    const QList<Location> folders = foldersOf(arguments);
    const bool subfolders = arguments.has("subfolders");
    if (arguments.has("none")) {
        refuseOptions(arguments, {u"picture"_s, u"seed"_s, u"style"_s, u"parameters"_s, u"color"_s, u"fit"_s}, u"--none"_s);
        pinBackdrop(folders, {.kind = Kind::None, .subfolders = subfolders});
    } else if (arguments.has("picture") || arguments.has("fit")) {
        pinPicture(folders, arguments);
    } else if (arguments.has("seed") || arguments.has("style") || arguments.has("parameters")) {
        BackdropPin pin = texturePin(arguments);
        pinEachBackdrop(folders, [&](const FolderIdentity &folder) {
            pin.seed = arguments.has("seed") ? pin.seed : presentChoice(folder).seed;
            return pin;
        });
    } else if (arguments.has("color")) {
        colorBackdrop(folders, colorOption(arguments), subfolders ? std::optional(true) : std::nullopt);
    } else {
        applyToSubfolders(folders, subfolders);
    }
}

void runPin(const Arguments &arguments)
{
    const QString action = actionOf(arguments, {u"icon"_s, u"backdrop"_s, u"list"_s, u"export"_s, u"import"_s});
    const IconScope scope = scopeOf(arguments);
    if (action != "backdrop"_L1) {
        refuseOptions(arguments, {u"seed"_s, u"style"_s, u"parameters"_s, u"none"_s, u"subfolders"_s, u"fit"_s}, action);
    }
    if (action == "icon"_L1) {
        pinNames(arguments, scope);
        return;
    }
    refuseOptions(arguments, {u"variation"_s, u"subject"_s, u"like"_s, u"symbol"_s}, action);
    if (action == "backdrop"_L1) {
        pinFolders(arguments);
        return;
    }
    refuseOptions(arguments, {u"picture"_s, u"color"_s, u"names-from"_s}, action);
    if (action == "list"_L1) {
        arguments.positional(1, 1);
        listPins();
    } else if (const QString file = arguments.positional(2, 2).last(); action == "import"_L1) {
        importFrom(file);
    } else {
        exportTo(file, exportPins());
    }
}

void runReroll(const Arguments &arguments)
{
    actionOf(arguments, {u"icon"_s, u"backdrop"_s}) == "icon"_L1 ? rerollIcon(namesOf(arguments, IconScope::Name))
                                                                 : rerollBackdrop(foldersOf(arguments));
}

void runUnpin(const Arguments &arguments)
{
    const QString action = actionOf(arguments, {u"icon"_s, u"backdrop"_s});
    if (const IconScope scope = scopeOf(arguments); action == "icon"_L1) {
        unpinIcon(namesOf(arguments, scope), scope);
    } else {
        unpinBackdrop(foldersOf(arguments));
    }
}

}

Command pinCommand()
{
    const QList<QCommandLineOption> options = {
        {u"variation"_s, i18n("Which of the name's icons; 0 is the automatic one."), u"N"_s},
        {u"subject"_s, i18n("What the icon shows, such as heron."), u"WORD"_s},
        {u"like"_s, i18n("The icon of another name."), u"OTHER"_s},
        {u"symbol"_s, i18n("An emoji, a letter or two, or the name of a theme's icon."), u"TEXT"_s},
        {u"picture"_s, i18n("Your own picture, which is copied."), u"FILE"_s},
        {u"color"_s, i18n("A color such as green or #36a450, or auto. The shape or the pattern stays."), u"COLOR"_s},
        {u"seed"_s, i18n("The texture of this seed, as “scenery explain” shows it."), u"HEX"_s},
        {u"style"_s, i18n("One of %1, whatever the settings say.", backdropStyleNames().join(", "_L1)), u"STYLE"_s},
        {u"parameters"_s, i18n("A point of the style's space: numbers from 0 to 1."), u"A,B,..."_s},
        {u"fit"_s, i18n("How a picture lies behind a folder: one of %1.", fitNames().join(", "_L1)), u"FIT"_s},
        {u"none"_s, i18n("No backdrop.")},
        {u"subfolders"_s, i18n("Show the backdrop in all folders below too.")},
    };
    return {i18n("Choose an icon or a backdrop; list, export or import the choices."),
            u"icon NAME... OPTION... | backdrop FOLDER... [OPTION...] | list | export FILE | import FILE"_s, options + operandOptions(),
            Command::Needs::Painting, runPin};
}

Command rerollCommand()
{
    return {i18n("Give names another icon, or folders another backdrop."), u"icon NAME... | backdrop FOLDER..."_s, nameListOptions(),
            Command::Needs::Nothing, runReroll};
}

Command unpinCommand()
{
    return {i18n("Go back to the automatic icon or backdrop."), u"icon NAME... | backdrop FOLDER..."_s, operandOptions(),
            Command::Needs::Nothing, runUnpin};
}

}
