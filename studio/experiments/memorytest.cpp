// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/experiments/memorytest.h"

#include "studio/experiments/experiment.h"
#include "textures/backdrop/styles.h"
#include "textures/core/texturelook.h"
#include "thumbnailer/icons/fileicon.h"

#include <KLocalizedString>
#include <QLocale>
#include <QPainter>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Material = MemoryRun::Material;

constexpr int iconSide = 128;
constexpr int textureSide = 384;

/// One word of letters, so that no two names are relatives.
QString nameOf(Seed seed)
{
    constexpr int letters = 10;
    Random random(seed);
    QString name;
    while (name.size() < letters) {
        name.append(QChar(random.integer('g', 'z')));
    }
    return name;
}

QImage stimulus(Material material, Seed seed, const Settings &settings, const Frame &frame)
{
    if (material.kind == Material::Kind::Icons) {
        return fileIcon(nameOf(seed), settings, {qRound(iconSide * frame.pixelRatio), frame.tone.isDark()});
    }
    QImage image(QSize(textureSide, textureSide) * frame.pixelRatio, QImage::Format_RGB32);
    const TextureLook &look = lookOf(settings).textures;
    if (material.kind == Material::Kind::Colors) {
        image.fill(toPixel(controlColor(seed, look, frame.tone)));
    } else {
        renderBackdrop({.style = material.style, .seed = seed, .look = &look}, {frame.pixelRatio}, frame.tone, rasterOf(image));
    }
    return image;
}

int calledSeen(const MemoryRun &run, bool targets)
{
    int count = 0;
    for (std::size_t trial = 0; trial < run.answers.size(); ++trial) {
        count += run.answers[trial].seen && (run.order.at(trial) < MemoryRun::targetCount) == targets ? 1 : 0;
    }
    return count;
}

}

QByteArray Material::name() const
{
    if (kind == Kind::Backdrops) {
        return QByteArrayView(entryOf(style).name).toByteArray();
    }
    return kind == Kind::Icons ? "icons"_ba : "colors"_ba;
}

QString Material::title() const
{
    if (kind == Kind::Backdrops) {
        return i18nc("@item:inlistbox %1 is a style, such as Paper", "%1 backdrops", entryOf(style).title.toString());
    }
    return kind == Kind::Icons ? i18nc("@item:inlistbox", "Icons") : i18nc("@item:inlistbox", "Solid colors (control)");
}

std::vector<Material> MemoryRun::materials()
{
    std::vector<Material> all = {{Material::Kind::Icons}};
    for (const BackdropStyle style : allBackdropStyles) {
        all.push_back({Material::Kind::Backdrops, style});
    }
    all.push_back({Material::Kind::Colors});
    return all;
}

MemoryRun::MemoryRun(Material runMaterial, Seed runSeed)
    : material(runMaterial)
    , seed(runSeed)
    , order(shuffledNumbers(trialCount, runSeed))
    , session(runSeed)
{
}

std::vector<MemoryRun> MemoryRun::published(Seed session)
{
    const std::array conditions = {Material{Material::Kind::Backdrops, styleNamed("paper")}, Material{Material::Kind::Colors}};
    std::vector<MemoryRun> runs;
    for (const int condition : shuffledNumbers(2, session)) {
        MemoryRun &run = runs.emplace_back(conditions.at(condition), derive(session, condition));
        run.session = session;
        run.part = static_cast<int>(runs.size());
    }
    return runs;
}

Rgb controlColor(Seed seed, const TextureLook &look, const Tone &tone)
{
    const StyleInput paper{look, seed, backdropParameters({.style = styleNamed("paper"), .seed = seed, .look = &look}), 1, 1};
    const Palette palette = makePalette(look.palette, derive(seed, StyleInput::PaletteSlot), paper.palette());
    std::vector<Swatch> swatches(palette.near.begin(), palette.near.end());
    swatches.insert(swatches.end(), palette.far.begin(), palette.far.end());
    std::vector<double> depths(swatches.size());
    std::ranges::transform(swatches, depths.begin(), &Swatch::depth);
    return toned(look.tones, swatches[Random(derive(seed, StyleInput::FirstOwnSlot)).weighted(depths)], tone);
}

Canvas::Painter MemoryRun::painterOf(int picture) const
{
    // The defaults, so that one person's results can be held against another's.
    return [kind = material, own = derive(seed, picture), settings = Settings::defaults()](const Frame &frame) {
        QImage image = frame.blank();
        QImage shown = stimulus(kind, own, settings, frame);
        shown.setDevicePixelRatio(frame.pixelRatio);
        const QSize spare = frame.size - shown.deviceIndependentSize().toSize();
        QPainter(&image).drawImage(spare.width() / 2, spare.height() / 2, shown);
        return image;
    };
}

int MemoryRun::hits() const
{
    return calledSeen(*this, true);
}

int MemoryRun::falseAlarms() const
{
    return calledSeen(*this, false);
}

QString MemoryRun::summary() const
{
    qint64 total = 0;
    for (const Answer &answer : answers) {
        total += answer.milliseconds;
    }
    return i18n("%1: %2 of your %3 answers were right, in %4 s each on average. You knew %5 of the %6 pictures again, and took %7 of the "
                "new ones for seen.",
                material.title(), hits() + targetCount - falseAlarms(), trialCount, QLocale().toString(total / 1000.0 / trialCount, 'f', 1),
                hits(), targetCount, falseAlarms());
}

QByteArray answersCsv(const std::vector<MemoryRun> &runs)
{
    QByteArrayList lines = {"run,material,look,trial,picture,was_shown,answered_seen,correct,milliseconds,part,session"};
    const int look = Settings::defaults().look;
    for (const MemoryRun &run : runs) {
        for (int trial = 0; trial < std::ssize(run.answers); ++trial) {
            const MemoryRun::Answer &answer = run.answers[trial];
            const bool shown = run.order.at(trial) < MemoryRun::targetCount;
            const QByteArray line = resultLine(
                {seedCell("run", run.seed), run.material.name()},
                {look, trial + 1, run.order.at(trial) + 1, shown, answer.seen, shown == answer.seen, answer.milliseconds, run.part});
            lines.append(QByteArrayList{line, seedCell("session", run.session)}.join(','));
        }
    }
    return lines.join('\n').append('\n');
}

}
